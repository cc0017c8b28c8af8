package org.fragilis.derivation.fitting

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe
import org.fragilis.derivation.Derivation
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.Quantity
import java.util.Random
import kotlin.math.exp
import kotlin.math.ln
import kotlin.math.sqrt
import kotlin.streams.toList

private const val MEDIAN = 0.5
private const val BETA = 0.4

/** Set `FRAGILIS_TRIALS` for a closer look; the shares are then printed. */
private val CHOSEN_TRIALS = System.getenv("FRAGILIS_TRIALS")?.toInt()
private val TRIALS = CHOSEN_TRIALS ?: 600
private val LEVELS = listOf(0.2, 0.3, 0.45, 0.65, 0.9)

/**
 * A simulated building whose drift in per cent is PGA/capacity, with capacities of median 0.5 g. The curve of a 1 %
 * threshold is then the distribution of the capacities, and that of 1.5 % lies 1.5 times higher.
 */
private class Simulation(seed: Long, private val family: CurveFamily = CurveFamily.LOGNORMAL) {
    private val random = Random(seed)

    private fun capacity() = MEDIAN *
        exp(
            BETA *
                if (family ==
                    CurveFamily.LOGNORMAL
                ) {
                    random.nextGaussian()
                } else {
                    ln(-ln(random.nextDouble()) / ln(2.0))
                },
        )

    fun stripes(each: Int) = results(LEVELS.flatMap { level -> List(each) { Triple("", level, level / capacity()) } })

    fun cloud(size: Int) = results(
        List(size) {
            (0.5 * exp(0.7 * random.nextGaussian())).let {
                Triple(
                    "",
                    it,
                    it / capacity(),
                )
            }
        },
    )

    fun incremental(records: Int) = results(
        (1..records).flatMap { r ->
            capacity().let { c ->
                LEVELS.map {
                    Triple(
                        "r$r",
                        it,
                        it / c,
                    )
                }
            }
        },
    )
}

class SimulationTest :
    FunSpec({
        val censored = DEFAULT.withCensoring(Quantity.parse("2 %"))

        test("each method recovers the curves that made its data") {
            for (family in CurveFamily.entries) {
                val simulation = Simulation(1, family)
                val stripes = simulation.stripes(3000)
                val cloud = simulation.cloud(6000)
                val incremental = simulation.incremental(4000)
                val cases =
                    listOf(
                        Triple(FitMethod.STRIPES, stripes, DEFAULT),
                        Triple(FitMethod.STRIPES, stripes, DEFAULT.withSharedBeta()),
                        Triple(FitMethod.CLOUD, cloud, DEFAULT),
                        Triple(FitMethod.CLOUD, cloud, censored),
                        Triple(FitMethod.IDA, incremental, DEFAULT),
                        Triple(FitMethod.IDA, incremental, DEFAULT.withSharedBeta()),
                    ) +
                        listOf(Triple(FitMethod.LOGNORMAL_STRIPES, stripes, DEFAULT)).filter {
                            family ==
                                CurveFamily.LOGNORMAL
                        }
                for ((method, results, options) in cases) {
                    withClue("$method $family ${options.inputs()}") {
                        val fit = method.rule(
                            results,
                            drifts(1.0, 1.5),
                            options.withFamily(family).withBounds(BoundsMethod.NONE),
                        ).derive()
                        // About three standard errors at these sizes.
                        fit["D1.median"] / MEDIAN shouldBe (1.0 plusOrMinus 0.025)
                        fit["D2.median"] / (1.5 * MEDIAN) shouldBe (1.0 plusOrMinus 0.025)
                        fit["D1.beta"] / (if (family == CurveFamily.LOGNORMAL) BETA else 1 / BETA) shouldBe
                            (1.0 plusOrMinus 0.045)
                    }
                }
            }
        }

        fun covers(name: String, fit: Simulation.() -> Derivation) =
            test("90 % bounds cover the truth 85 to 95 % of the time: $name") {
                val fits = Random(2).longs(TRIALS.toLong()).toList().parallelStream().map {
                    Simulation(it).fit()
                }.toList()
                val level = PhysicalUnit.G.of(MEDIAN * exp(-BETA))
                val truth = 0.1586552539 // Φ(-1)
                mapOf<String, (Derivation) -> Boolean>(
                    "median" to { MEDIAN in it["D1.medianLower"]..it["D1.medianUpper"] },
                    "beta" to { BETA in it["D1.betaLower"]..it["D1.betaUpper"] },
                    "band" to
                        {
                            truth in it.bounds().get().run {
                                lower()[0].exceedance(level)..upper()[0].exceedance(level)
                            }
                        },
                ).forEach { (what, covered) ->
                    if (CHOSEN_TRIALS != null) println("$name, $what: ${100.0 * fits.count(covered) / TRIALS} %")
                    withClue(what) { fits.count(covered) shouldBeInRange TRIALS * 85 / 100..TRIALS * 95 / 100 }
                }
            }

        val bootstrap = DEFAULT.withBootstrap(100, 1)
        covers("stripes, profile") { FitMethod.STRIPES.rule(stripes(40), drifts(1.0)).derive() }
        covers("stripes with one beta, profile") {
            FitMethod.STRIPES.rule(stripes(40), drifts(1.0, 1.5), DEFAULT.withSharedBeta()).derive()
        }
        covers("stripes, bootstrap") { FitMethod.STRIPES.rule(stripes(40), drifts(1.0), bootstrap).derive() }
        covers("stripes that share records, bootstrap") {
            FitMethod.STRIPES.rule(incremental(40), drifts(1.0), bootstrap).derive()
        }
        covers("lognormal stripes, bootstrap") {
            FitMethod.LOGNORMAL_STRIPES.rule(stripes(30), drifts(1.0), bootstrap).derive()
        }
        covers("cloud, profile") { FitMethod.CLOUD.rule(cloud(60), drifts(1.0)).derive() }
        covers("censored cloud, profile") { FitMethod.CLOUD.rule(cloud(60), drifts(1.0), censored).derive() }
        covers("cloud, bootstrap") { FitMethod.CLOUD.rule(cloud(60), drifts(1.0), bootstrap).derive() }
        covers("incremental, profile") { FitMethod.IDA.rule(incremental(40), drifts(1.0)).derive() }
        covers("incremental with one beta, bootstrap") {
            FitMethod.IDA.rule(incremental(40), drifts(1.0, 1.5), bootstrap.withSharedBeta()).derive()
        }

        test("each test of lognormality rejects one lognormal sample in twenty") {
            val random = Random(3)
            val tests = List(4000) { Lognormality.test(*DoubleArray(20) { exp(random.nextGaussian()) }) }
            val threeErrors = 3 * sqrt(0.05 * 0.95 / tests.size)
            tests.count { it.kolmogorovSmirnov() > it.kolmogorovSmirnovLimit() } / 4000.0 shouldBe
                (0.05 plusOrMinus threeErrors)
            tests.count { it.andersonDarling() > it.andersonDarlingLimit() } / 4000.0 shouldBe
                (0.05 plusOrMinus threeErrors)
        }
    })
