package org.fragilis.catalog

import org.fragilis.derivation.PeriodFormula
import org.fragilis.derivation.drift.DriftDemand
import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Citation
import org.fragilis.dsl.Note
import org.fragilis.dsl.PrintedValues
import org.fragilis.dsl.Typology
import org.fragilis.dsl.Version
import org.fragilis.dsl.cm
import org.fragilis.dsl.g
import org.fragilis.dsl.m
import org.fragilis.dsl.s
import org.fragilis.engine.CurveBounds
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityCurve
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityLimits
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.LossRatios
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.ScaledCurve
import org.fragilis.engine.TabulatedCurve
import org.fragilis.engine.WeibullCurve
import kotlin.math.pow
import kotlin.random.Random

/** Text that YAML would take for something else, or could not hold, if it were written carelessly. */
val awkwardTexts: List<String> = listOf(
    "no", "Yes", "null", "~", "1.0", "1e3", "0x1F", "12:30", "2026-01-01", ".nan", "true", "3G", "<<", "=", "- a",
    "a: b", "a #b", "[a]", "{a}", "*a", "&a", "!!str", "%a", "@a", "|", ">", "'", "\"", "\\", "a,b", "?", "بم", "ü",
    "🏠", "<script>",
)

private val multilineTexts = listOf("", " a ", "a\nb", "\t", "\r", "\u0000", "\u0085", "\u00a0", "\u2028", "\ufeff")

private fun Random.magnitude() = 10.0.pow(nextDouble(-12.0, 12.0))

private fun Random.prose() = List(nextInt(3)) { (awkwardTexts + multilineTexts).random(this) }.joinToString("")

private fun Random.curve(): FragilityCurve = when (nextInt(4)) {
    0 -> LognormalCurve(magnitude().g, nextDouble(0.1, 2.0))
    1 -> WeibullCurve(magnitude(), nextDouble(0.5, 5.0), PhysicalUnit.G)
    2 -> TabulatedCurve(doubleArrayOf(0.0, magnitude()), doubleArrayOf(0.0, nextDouble()), PhysicalUnit.G)
    else -> ScaledCurve(LognormalCurve(1.g, 0.4), nextDouble())
}

/** A synthetic catalog that uses every key of the format. */
fun randomCatalog(random: Random): Catalog = with(random) {
    val typologies = awkwardTexts.shuffled(this).take(nextInt(4)).map { id ->
        val builder = Typology.builder(id).description(prose()).note(Note.erratum(prose()))
        listOf(prose(), magnitude(), -magnitude(), magnitude().m, nextBoolean(), listOf(1.cm, 2.cm), listOf(0.5))
            .forEach { builder.attribute(awkwardTexts.random(this), it) }
        if (nextBoolean()) {
            builder.rule(DriftDemand.rule(PeriodFormula.fixed(nextDouble(0.1, 3.0).s), nextDouble(5.0, 60.0).m))
                .printed(PrintedValues(0.01, mapOf("period" to 1.s)))
        } else {
            val model = FragilityModel.of(IntensityMeasure.PGA, DamageScale.of("no", "1", "on"), List(2) { curve() })
            builder.model(model.withLimits(IntensityLimits(0.01.g, 0.02.g, 3.g)))
                .bounds(CurveBounds(prose(), List(2) { curve() }, List(2) { curve() }))
                .lossRatios(LossRatios.of(nextDouble(), 1.0))
                .source(Citation("a" + prose(), prose(), prose(), null))
        }
        builder.build()
    }
    Catalog.of("1.0", Version(1, nextInt(99), 0), prose(), listOf(Citation.of("synthetic")), typologies)
}
