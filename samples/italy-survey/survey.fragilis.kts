val italy = load("italy-gravity")
val types = listOf("BF", "IF", "PF").map { italy.get("Ante71-$it-4") }

// From Masi, Digrisolo and Manfredi (2015): Housner intensities in m of two sets of records, and the surveyed index.
val sets = listOf(
    listOf(0.16, 0.18, 0.17, 0.22, 0.17, 0.20, 0.30, 0.31, 0.35, 0.23) to 0.09,
    listOf(0.40, 0.40, 0.40, 0.36, 0.37, 0.38, 0.54, 0.57, 0.42, 0.49) to 0.13,
)

println("mean IH  bare  infilled  pilotis   mix  survey")
for ((records, surveyed) in sets) {
    val damage = types.map { type -> DamageDistribution.mean(records.map { type.evaluate(IH.at(it.m)) }) }
    val mix = DamageDistribution.mix(damage, 0.15, 0.70, 0.15)
    val numbers = listOf(records.average()) + (damage + mix).map { it.meanDamageIndex() } + surveyed
    println("%5.2f m %5.2f %9.2f %8.2f %5.2f %7.2f".format(java.util.Locale.ROOT, *numbers.toTypedArray()))
}
