package org.fragilis.dsl

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import org.fragilis.derivation.damage.DamageThresholds
import org.fragilis.derivation.fitting.AnalysisResults
import org.fragilis.derivation.fitting.BoundsMethod
import org.fragilis.derivation.fitting.CurveFamily
import org.fragilis.derivation.fitting.FitMethod
import org.fragilis.derivation.fitting.FitOptions
import org.fragilis.derivation.fitting.StripeCounts
import org.fragilis.engine.DamageScale
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.PhysicalUnit
import java.util.Random
import kotlin.math.exp

private fun ruleOf(describe: TypologyScope.() -> Unit) =
    catalog("fits", "1.0.0") { typology("fit") { describe() } }.typologies().single().derivation().get().rule()

class FitsTest :
    FunSpec({
        val defaults = FitOptions.DEFAULT

        test("stripes written out give the rule that the Java builders give") {
            val counts = StripeCounts.of(
                PGA,
                DamageScale.of("collapse", "collapse"),
                listOf(0.2.g, 0.4.g),
                intArrayOf(20, 30),
                intArrayOf(2, 21),
            )
            ruleOf {
                stripes(PGA, "collapse") {
                    stripe(0.2.g, analyses = 20, failures = 2)
                    stripe(0.4.g, analyses = 30, failures = 21)
                    weibull()
                    confidence(95.percent)
                }
            } shouldBe counts.rule(defaults.withFamily(CurveFamily.WEIBULL).withConfidence(0.95)).derive().rule()
        }

        test("each word for demands gives its method's rule") {
            val random = Random(1)
            val builder = AnalysisResults.builder(PGA, PhysicalUnit.G, PhysicalUnit.PERCENT)
            for (record in 1..12) {
                val own = exp(0.4 * random.nextGaussian())
                for (step in 1..8) builder.add("r$record", 0.1 * step, 0.4 * step * own)
            }
            val results = builder.build()
            val limits = DamageThresholds.of(1.percent, 2.percent)

            fun expected(method: FitMethod, options: FitOptions) = method.rule(results, limits, options).derive().rule()
            ruleOf { stripes(results, limits) { bootstrap(100, seed = 3) } } shouldBe
                expected(FitMethod.STRIPES, defaults.withBootstrap(100, 3))
            ruleOf { lognormalStripes(results, limits) { sharedBeta() } } shouldBe
                expected(FitMethod.LOGNORMAL_STRIPES, defaults.withSharedBeta())
            ruleOf { ida(results, limits) { extrapolate() } } shouldBe
                expected(FitMethod.IDA, defaults.withExtrapolation())
            ruleOf { bins(results, limits) { dispersions(0.2) } } shouldBe
                expected(FitMethod.BINS, defaults.withDispersions(0.2))
            ruleOf {
                cloud(results, limits) {
                    censorAt(3.percent)
                    minimumDemand(0.3.percent)
                    bounds(BoundsMethod.NONE)
                }
            } shouldBe
                expected(
                    FitMethod.CLOUD,
                    defaults.withCensoring(3.percent).withMinimumDemand(0.3.percent).withBounds(BoundsMethod.NONE),
                )
        }
    })
