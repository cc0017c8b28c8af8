// The five-storey Eurocode frame of Folić and Čokić (2021), from its period and bilinear capacity, under five scales.
// The argument is the number of records; the paper has 10.
import java.util.Locale

val count = args.getOrElse(0) { "10" }.toInt()

val capacity = BilinearFit(8.19.cm, 8283.kN, 28.39.cm, 8283.kN)
val frame = StoreyModel.ofCapacity(
    0.735.s,
    Backbone.of(capacity.yieldDisplacement, capacity.yieldForce),
    listOf(3.6.m, 3.2.m, 3.2.m, 3.2.m, 3.2.m),
    Hysteresis(2.0, 0.0, 1.0),
).withDamping(RayleighDamping.of(5.percent, 0.735.s, 0.213.s))

val records = SyntheticRecords.matching(eurocode8(1, Ground.C, 0.2.g), 1).withScatter(0.3).generate(count)
val results = Campaign.of(listOf(frame), records).stripes(PGA, List(10) { (0.1 * (it + 1)).g })
val drifts = results.drifts()
val eurocode = DamageThresholds.eurocode8(0.2.g, drifts::medianDemand)

val scales = listOf(DamageThresholds.HAZUS, DamageThresholds.VISION_2000, DamageThresholds.FEMA_356, eurocode)
val demands =
    listOf(DamageThresholds.PARK_ANG to results.damageIndices(ParkAng.of(capacity))) + scales.map { it to drifts }
val curves = catalog("eurocode-frame", version = "1.0.0") {
    description = "A five-storey Eurocode frame on a storey model, under synthetic records"
    for ((states, demand) in demands) {
        typology(states.scale().name()) {
            rule(FitMethod.LOGNORMAL_STRIPES.rule(demand, states, FitOptions.DEFAULT.withExtrapolation()))
            remark(results.summary())
        }
    }
}

fun Double.text() = "%.3f".format(Locale.ROOT, this)

println(results.summary())
println("\nDrift in % at the Eurocode 8 states DL, SD and NC")
println("derived    " + eurocode.values().joinToString("  ") { it.value.text() })
println("published  0.380  0.508  1.050")
println("\nLoss ratio at 0.2 g, then each state's median PGA in g (and beta)")
for (typology in curves.typologies()) {
    val loss = typology.evaluate(PGA.at(0.2.g)).lossRatio().asDouble
    val cells = typology.model().curves().map {
        it as LognormalCurve
    }.map { "${it.median.value.text()} (${it.beta.text()})" }
    println(typology.id().padEnd(13) + loss.text() + "   " + cells.joinToString("  "))
}
