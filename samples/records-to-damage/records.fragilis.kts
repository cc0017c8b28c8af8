val records = SyntheticRecords.matching(eurocode8(1, Ground.B, 0.15.g), 1).withScatter(0.3).generate(7)
val intensities = records.map { it.intensity(IH) }
println(intensities.joinToString(prefix = "IH: ") { it.value().format(2) })

for (typology in load("italy-gravity").where("storeys", 4)) {
    val damage = DamageDistribution.mean(intensities.map(typology::evaluate))
    println("${typology.id()}: ${Math.round(100 * damage.exceedance("ds3"))} % reach heavy damage")
}
