// The 18 Italian gravity-load types: simulated design, time histories in the weak direction, and the rule of bins.
// The argument "quick" keeps two types, with one plan and one beam each; a number sets how many records.
import java.util.Locale
import kotlin.math.ceil
import kotlin.math.sqrt

val quick = "quick" in args

// Synthetic records, scaled to the Housner intensities (m) of the paper's 50 real ones.
val intensities = listOf(
    0.09, 0.14, 0.16, 0.17, 0.17, 0.18, 0.20, 0.22, 0.23, 0.23, 0.25, 0.28, 0.30, 0.31, 0.35, 0.36, 0.37,
    0.38, 0.40, 0.40, 0.40, 0.40, 0.41, 0.42, 0.49, 0.50, 0.50, 0.52, 0.54, 0.55, 0.56, 0.57, 0.62, 0.66,
    0.70, 0.74, 0.74, 0.75, 0.78, 0.82, 0.92, 0.95, 0.96, 1.12, 1.13, 1.21, 1.23, 1.57, 1.69, 2.34,
)
val records = SyntheticRecords.matching(eurocode8(1, Ground.B, 0.2.g), 1)
    .withScatter(0.4)
    .generate(args.firstNotNullOfOrNull { it.toIntOrNull() } ?: intensities.size)
    .mapIndexed { i, record -> record.scaledTo(IH.at(intensities[i % intensities.size].m)) }
val stronger = records.sortedBy { it.housnerIntensity() }.takeLast(5).map { it.scaledBy(1.5) }

class Age(
    val name: String,
    val concretes: List<Int>,
    val steel: Int,
    val allowableStress: Double,
    val hysteresis: Hysteresis,
    val states: DamageThresholds,
)

val ages = listOf(
    Age("Ante71", listOf(7, 11, 13), 250, 4.5, Hysteresis.ANTE71_INTERNAL_COLUMN, DamageThresholds.EMS98_ANTE71),
    Age("Post71", listOf(10, 18, 28), 400, 6.0, Hysteresis.POST71_COLUMN, DamageThresholds.EMS98_POST71),
).take(if (quick) 1 else 2)
val layouts = if (quick) listOf("BF", "PF") else listOf("BF", "IF", "PF")
val heights = if (quick) listOf(4) else listOf(2, 4, 8)

fun beam(width: Int, depth: Int, top: Int, bottom: Int) =
    Section.of(width.mm, depth.mm).bars(top, bottom, 14.mm).links(6.mm, 200.mm)

// Sized for axial load alone, at 8.5 kPa on the floor area above, with 0.8 % of steel.
fun column(age: Age, squareMetres: Double): Section {
    val side = maxOf(300.0, 50 * ceil(sqrt(8500 * squareMetres / age.allowableStress) / 50))
    return Section.of(side.mm, side.mm).bars(ceil(0.004 * side * side / 154).toInt(), 14.mm).links(6.mm, 150.mm)
}

fun building(age: Age, layout: String, storeys: Int, concrete: Int, baysAlong: Int, edgeBeam: Section): StoreyModel {
    fun frames(count: Int, width: Double, beam: Section, facade: Boolean) =
        rcFrame(Concrete.mander(concrete.MPa), Steel.of(age.steel.MPa)) {
            copies(count)
            uncracked()
            bays(2, 5.m)
            hysteresis(age.hysteresis)
            for (level in 0 until storeys) {
                val area = 5 * width * (storeys - level)
                val filled = facade && (layout == "IF" || (layout == "PF" && level > 0))
                storey(
                    3.m,
                    column(age, area),
                    beam,
                    load = (7 * width + if (facade) 7 else 0).kNpm,
                    outerColumn = column(age, area / 2),
                    infill = if (filled) Infill(200.mm, 1.2.MPa, 1500.MPa) else null,
                )
            }
        }
    // Only the two end frames have beams; a strip of the floor joins the columns of the others.
    return frames(2, 2.5, edgeBeam, facade = true).alongside(frames(baysAlong - 1, 5.0, beam(1000, 220, 3, 2), false))
}

val plans = listOf(3, 5).take(if (quick) 1 else 2)
val edgeBeams = listOf(beam(300, 500, 4, 2), beam(700, 220, 6, 3)).take(if (quick) 1 else 2)
val published = load("italy-gravity")

fun row(id: String, origin: String, model: FragilityModel): String {
    val curves = model.curves().map { it as LognormalCurve }
    val numbers = curves.map { it.median.value } + curves[0].beta
    return id.padEnd(13) + origin.padEnd(10) + numbers.joinToString("") { "%6.2f".format(Locale.ROOT, it) }
}

println("Median IH in m".padEnd(23) + "   ds1   ds2   ds3   ds4   ds5  beta")
catalog("italian-frames", version = "1.0.0") {
    description = "Italian gravity-load frames on a storey model, with assumed members and synthetic records"
    for (age in ages) {
        for (storeys in heights) {
            for (layout in layouts) {
                val id = "${age.name}-$layout-$storeys"
                val models = age.concretes.flatMap { concrete ->
                    plans.flatMap { plan -> edgeBeams.map { building(age, layout, storeys, concrete, plan, it) } }
                }
                var results = Campaign.of(models, records).cloud(IH)
                // The rule needs analyses in every state. Where too few reach the last, stronger records are added.
                val heaviest = age.states.values().last()
                val extended = results.runs().count { it.response.drift() >= heaviest } < 2
                if (extended) results = Campaign.of(models, records + stronger).cloud(IH)
                try {
                    val derived = FitMethod.BINS.rule(results.drifts(), age.states).derive()
                    println(row(id, if (extended) "derived*" else "derived", derived.model()))
                    typology(id) {
                        derivation(derived)
                        remark(results.summary())
                    }
                } catch (refusal: InvalidInputException) {
                    println("$id  no curves: ${refusal.message}")
                }
                println(row("", "published", published[id].model()))
            }
        }
    }
}
