// Makes this sample's synthetic data: a made-up four-storey frame under 20 synthetic records at 12 levels of PGA.
import java.util.Locale

val frame = StoreyModel.ofCapacity(
    0.65.s,
    Backbone.of(5.cm, 2400.kN).then(22.cm, 2640.kN).then(45.cm, 1500.kN),
    List(4) { 3.2.m },
    Hysteresis(2.0, 0.0, 1.0),
)
val records = SyntheticRecords.matching(eurocode8(1, Ground.C, 0.2.g), 6).withScatter(0.35).generate(20)
val levels = listOf(0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0, 1.3).map { it.g }
val results = Campaign.of(listOf(frame), records).stripes(PGA, levels)
check(results.runs(Response.Outcome.NOT_CONVERGED).isEmpty()) { results.summary() }

fun Double.text(decimals: Int) = "%.${decimals}f".format(Locale.ROOT, this)

val rows = results.runs().map { run ->
    val response = run.response
    val demands = listOf(
        (100 * response.drift().si()).text(3),
        (100 * response.roofDisplacement.si()).text(2),
        (response.energy.hysteretic.si().coerceAtLeast(0.0) / 1000).text(1),
    )
    val cells = if (response.outcome == Response.Outcome.COLLAPSED) demands.map { "collapse" } else demands
    "${records[run.record].name()},${run.intensity.value},${cells.joinToString(",")}\n"
}
write(
    "results.csv",
    "record,PGA (g),drift (%),roof displacement (cm),hysteretic energy (kNm)\n" + rows.joinToString(""),
)

val pushover = frame.pushover(3.percent)
val points = pushover.displacementsSi().zip(pushover.baseShearsSi()).filterIndexed { step, _ -> step % 10 == 0 }
val lines = points.joinToString("") { (roof, shear) -> "${(100 * roof).text(2)},${(shear / 1000).text(0)}\n" }
write("pushover.csv", "roof displacement (cm),base shear (kN)\n$lines")
println("wrote ${rows.size} analyses and ${points.size} points of the pushover curve")
