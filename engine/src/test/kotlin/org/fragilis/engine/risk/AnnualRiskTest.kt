package org.fragilis.engine.risk

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityCurve
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityConversion
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.PhysicalUnit.G
import org.fragilis.engine.TabulatedCurve
import kotlin.math.exp
import kotlin.math.pow
import kotlin.math.sqrt
import kotlin.random.Random

class AnnualRiskTest :
    FunSpec({
        fun model(vararg curves: FragilityCurve) =
            FragilityModel.of(PGA, DamageScale.numbered(curves.size), curves.toList())

        fun powerLaw(k0: Double, k: Double, levels: List<Double>, measure: IntensityMeasure = PGA) =
            HazardCurve.of(measure, G, levels.toDoubleArray(), levels.map { k0 * it.pow(-k) }.toDoubleArray())

        fun near(value: Double) = value plusOrMinus 1e-5 * value

        val wide = listOf(1e-5, 0.01, 0.3, 2.0, 1000.0)

        test("matches the closed form k0·θ^−k·exp(k²β²/2), however few the levels") {
            val random = Random(2)
            repeat(200) {
                val (k, median, beta) = listOf(
                    random.nextDouble(1.0, 4.0),
                    random.nextDouble(0.05, 2.0),
                    random.nextDouble(0.02, 0.9),
                )
                val levels = (List(random.nextInt(30)) { exp(random.nextDouble(-6.0, 2.0)) } + 1e-5 + 1000.0).sorted()
                val risk = AnnualRisk.of(model(LognormalCurve(G.of(median), beta)), powerLaw(1e-4, k, levels))
                risk.annualRate("D1") shouldBe near(1e-4 * median.pow(-k) * exp(k * k * beta * beta / 2))
                risk.notices().shouldBeEmpty()
            }
        }

        test("hazard levels may differ from a tabulated curve's levels") {
            // P rises linearly from a to b, so the rate is the mean of λ over a..b: k0/(a·b) for k = 2.
            val ramp = model(TabulatedCurve(doubleArrayOf(0.13, 0.77), doubleArrayOf(0.0, 1.0), G))
            AnnualRisk.of(ramp, powerLaw(1e-4, 2.0, wide)).annualRate("D1") shouldBe near(1e-4 / (0.13 * 0.77))
        }

        test("is linear next to a level or a rate of 0") {
            // λ = 0.01·(1 − x) and P = x give ∫0.01·x dx.
            val hazard = HazardCurve.of(PGA, G, doubleArrayOf(0.0, 0.5, 1.0, 2.0), doubleArrayOf(0.01, 0.005, 0.0, 0.0))
            AnnualRisk.of(
                model(TabulatedCurve(doubleArrayOf(1.0), doubleArrayOf(1.0), G)),
                hazard,
            ).annualRate("D1") shouldBe
                near(0.005)
        }

        test("OpenQuake's sum repeats the ends") {
            val hazard = HazardCurve.of(PGA, G, doubleArrayOf(0.2, 0.4, 0.8), doubleArrayOf(0.01, 0.004, 0.001))
            val risk = RiskIntegral.of(
                model(TabulatedCurve(doubleArrayOf(1.0), doubleArrayOf(1.0), G)),
                HazardIntegration.OPENQUAKE,
            ).over(hazard)
            risk.annualRate("D1") shouldBe near(0.2 * 0.003 + 0.4 * 0.0045 + 0.8 * 0.0015)
        }

        test("probabilities and the average annual loss follow from the rates") {
            val risk = AnnualRisk.of(
                model(
                    *Array(4) {
                        LognormalCurve(G.of(0.1 * (it + 1)), 0.5)
                    },
                ),
                powerLaw(1e-4, 2.0, wide),
            )
            val (a, b, c, d) = risk.annualRates().values.toList()
            risk.exceedances(50.0).getValue("D2") shouldBe near(1 - exp(-50 * b))
            risk.probabilities(50.0).getValue("none") shouldBe near(exp(-50 * a))
            risk.probabilities(50.0).values.sum() shouldBe near(1.0)
            risk.averageAnnualLossRatio().asDouble shouldBe near(0.02 * (a - b) + 0.1 * (b - c) + 0.5 * (c - d) + d)
        }

        test("a conversion gives the rate of the converted curve") {
            val curve = LognormalCurve(PhysicalUnit.METRE.of(0.02 * 9.81 * 0.3), 0.4)
            val sd = FragilityModel.of(IntensityMeasure.SD, DamageScale.numbered(1), listOf(curve))
            val risk = RiskIntegral.of(
                sd,
                HazardIntegration.LOGLOG,
                IntensityConversion(PGA, {
                    0.02 * it
                }, "assumed"),
            ).over(powerLaw(1e-4, 2.0, wide))
            risk.annualRate("D1") shouldBe near(1e-4 / 0.09 * exp(2 * 0.16))
            risk.notices() shouldBe listOf("assumed")
        }

        test("warns where an end of the hazard curve carries much of the result") {
            val notices = AnnualRisk.of(
                model(LognormalCurve(G.of(0.3), 0.5)),
                powerLaw(1e-4, 2.0, listOf(0.2, 0.4)),
            ).notices()
            notices[0] shouldContain "extend it to lower levels"
            notices[1] shouldContain "extend it to higher levels"
        }

        test("between two power laws of one slope lies their geometric mean") {
            val between = powerLaw(
                1e-4,
                2.0,
                wide,
            ).interpolate(powerLaw(9e-4, 2.0, wide), 0.5, IntensityMeasure.sa(0.1))
            between.levels().zip(between.annualRates()).forEach { (level, rate) ->
                level shouldBe
                    near(sqrt(3e-4 / rate))
            }
        }

        test("refuses another measure, and a rate that rises") {
            val model = model(LognormalCurve(G.of(0.3), 0.5))
            shouldThrow<InvalidInputException> {
                AnnualRisk.of(model, powerLaw(1e-4, 2.0, wide, IntensityMeasure.sa(1.0)))
            }.message shouldContain
                "the curves take PGA, but the hazard curve is for SA(1.0)"
            shouldThrow<InvalidInputException> { powerLaw(1e-4, -1.0, wide) }.message shouldContain "must not rise"
        }
    })
