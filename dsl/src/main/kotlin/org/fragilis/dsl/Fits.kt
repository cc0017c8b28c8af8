package org.fragilis.dsl

import org.fragilis.derivation.damage.DamageThresholds
import org.fragilis.derivation.fitting.AnalysisResults
import org.fragilis.derivation.fitting.BoundsMethod
import org.fragilis.derivation.fitting.CurveFamily
import org.fragilis.derivation.fitting.FitMethod
import org.fragilis.derivation.fitting.FitOptions
import org.fragilis.derivation.fitting.StripeCounts
import org.fragilis.engine.DamageScale
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.Quantity

/** The words inside a fit, such as `cloud(results, thresholds) { }`. Each is a choice of [FitOptions]. */
public open class FitScope internal constructor() : DslScope() {
    internal var options: FitOptions = FitOptions.DEFAULT
        private set

    /** Fits Weibull curves in place of lognormal ones. */
    public fun weibull() {
        options = options.withFamily(CurveFamily.WEIBULL)
    }

    /** Fits all states together with one β, so that they cannot cross. */
    public fun sharedBeta() {
        options = options.withSharedBeta()
    }

    /** Further dispersions, which add to β in quadrature. */
    public fun dispersions(vararg dispersions: Double) {
        options = options.withDispersions(*dispersions)
    }

    /** The kind of bounds. */
    public fun bounds(method: BoundsMethod) {
        options = options.withBounds(method)
    }

    /** Bounds by a bootstrap; the same seed gives the same bounds. */
    public fun bootstrap(samples: Int = 1000, seed: Int = 1) {
        options = options.withBootstrap(samples, seed)
    }

    /** The confidence level of the bounds, such as `95.percent`. */
    public fun confidence(level: Quantity) {
        options = options.withConfidence(level.valueIn(PhysicalUnit.NONE))
    }

    /** For a cloud: a collapse, or a demand of this size or more, is known only to have reached this size. */
    public fun censorAt(demand: Quantity) {
        options = options.withCensoring(demand)
    }

    /** For a cloud: leaves out analyses with a smaller demand. */
    public fun minimumDemand(demand: Quantity) {
        options = options.withMinimumDemand(demand)
    }

    /** Fits a state that lies beyond all of the analyses, with a warning. */
    public fun extrapolate() {
        options = options.withExtrapolation()
    }
}

/** The words inside `stripes(measure, states) { }`. */
public class StripesScope internal constructor(private val scale: DamageScale) : FitScope() {
    private val levels = mutableListOf<Quantity>()
    private val analyses = mutableListOf<Int>()
    private val failures = mutableListOf<List<Int>>()

    /** A stripe, with the analyses that reached each state or a heavier one, lightest first. */
    public fun stripe(level: Quantity, analyses: Int, failures: List<Int>) {
        if (failures.size != scale.size()) {
            throw InvalidInputException("the stripe at $level needs a count for each of ${scale.stateNames()}")
        }
        this.levels += level
        this.analyses += analyses
        this.failures += failures.toList()
    }

    /** A stripe of a fit that has one state. */
    public fun stripe(level: Quantity, analyses: Int, failures: Int): Unit = stripe(level, analyses, listOf(failures))

    internal fun counts(measure: IntensityMeasure): StripeCounts {
        val byState = Array(scale.size()) { state -> IntArray(levels.size) { failures[it][state] } }
        return StripeCounts.of(measure, scale, levels, analyses.toIntArray(), *byState)
    }
}

/** Fits curves to counts that are written out with `stripe(...)`. The catalog holds them, so it can be verified alone. */
public fun TypologyScope.stripes(measure: IntensityMeasure, scale: DamageScale, describe: StripesScope.() -> Unit) {
    val scope = StripesScope(scale).apply(describe)
    rule(scope.counts(measure).rule(scope.options))
}

/** Fits the curve of one state to counts that are written out with `stripe(...)`. */
public fun TypologyScope.stripes(measure: IntensityMeasure, state: String, describe: StripesScope.() -> Unit): Unit =
    stripes(measure, DamageScale.of(state, state), describe)

/** Fits curves to counts of failures. */
public fun TypologyScope.stripes(counts: StripeCounts, choose: FitScope.() -> Unit = {}): Unit =
    rule(counts.rule(FitScope().apply(choose).options))

/** Fits curves by [FitMethod.STRIPES]. */
public fun TypologyScope.stripes(
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit = {},
): Unit = fit(FitMethod.STRIPES, results, thresholds, choose)

/** Fits curves by [FitMethod.LOGNORMAL_STRIPES]. */
public fun TypologyScope.lognormalStripes(
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit = {},
): Unit = fit(FitMethod.LOGNORMAL_STRIPES, results, thresholds, choose)

/** Fits curves by [FitMethod.CLOUD]. */
public fun TypologyScope.cloud(
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit = {},
): Unit = fit(FitMethod.CLOUD, results, thresholds, choose)

/** Fits curves by [FitMethod.IDA]. */
public fun TypologyScope.ida(
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit = {},
): Unit = fit(FitMethod.IDA, results, thresholds, choose)

/** Makes curves by [FitMethod.BINS]. */
public fun TypologyScope.bins(
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit = {},
): Unit = fit(FitMethod.BINS, results, thresholds, choose)

private fun TypologyScope.fit(
    method: FitMethod,
    results: AnalysisResults,
    thresholds: DamageThresholds,
    choose: FitScope.() -> Unit,
) = rule(method.rule(results, thresholds, FitScope().apply(choose).options))
