package org.fragilis.derivation.fitting

import io.kotest.assertions.throwables.shouldThrow
import org.fragilis.derivation.Derivation
import org.fragilis.derivation.damage.DamageThresholds
import org.fragilis.engine.DamageScale
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.PhysicalUnit

internal val DEFAULT: FitOptions = FitOptions.DEFAULT

internal const val COLLAPSE = Double.POSITIVE_INFINITY

internal operator fun Derivation.get(step: String): Double = value(step).orElseThrow().value()

internal fun drifts(vararg percent: Double): DamageThresholds =
    DamageThresholds.of(*percent.map(PhysicalUnit.PERCENT::of).toTypedArray())

/** Stripes at levels in g, each of [analyses] analyses. */
internal fun counts(levels: List<Double>, analyses: Int, vararg failures: List<Int>): StripeCounts = StripeCounts.of(
    IntensityMeasure.PGA,
    DamageScale.numbered(failures.size),
    levels.map(PhysicalUnit.G::of),
    IntArray(levels.size) { analyses },
    *failures.map { it.toIntArray() }.toTypedArray(),
)

/** Results from the record, the PGA in g and the drift in per cent of each analysis. */
internal fun results(rows: List<Triple<String, Double, Double>>): AnalysisResults {
    val builder = AnalysisResults.builder(IntensityMeasure.PGA, PhysicalUnit.G, PhysicalUnit.PERCENT)
    rows.forEach { (record, pga, drift) ->
        if (drift ==
            COLLAPSE
        ) {
            builder.addCollapse(record, pga)
        } else {
            builder.add(record, pga, drift)
        }
    }
    return builder.build()
}

internal fun cloud(vararg points: Pair<Double, Double>): AnalysisResults = results(
    points.map {
        Triple("", it.first, it.second)
    },
)

/** Each record's drifts at 0.1, 0.2, 0.3 g and so on. */
internal fun incremental(vararg records: List<Double>): AnalysisResults = results(
    records.flatMapIndexed { r, drifts ->
        drifts.mapIndexed { i, drift -> Triple("r$r", 0.1 * (i + 1), drift) }
    },
)

internal fun refusal(fit: () -> Any): String = shouldThrow<InvalidInputException> { fit() }.message
