package org.fragilis.derivation.storey

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.motion.Accelerogram
import org.fragilis.derivation.motion.SyntheticRecords
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.PhysicalUnit.KILONEWTON
import org.fragilis.engine.PhysicalUnit.METRE
import org.fragilis.engine.PhysicalUnit.METRE_PER_SECOND_SQUARED
import org.fragilis.engine.PhysicalUnit.PERCENT
import org.fragilis.engine.PhysicalUnit.SECOND
import org.fragilis.engine.PhysicalUnit.TONNE
import org.fragilis.engine.Quantity
import kotlin.math.PI
import kotlin.math.abs
import kotlin.math.sin
import kotlin.math.sqrt
import kotlin.random.Random

class StoreyModelTest :
    FunSpec({
        fun backbone(vararg points: Pair<Double, Double>) = points.drop(1).fold(
            Backbone.of(METRE.of(points[0].first), KILONEWTON.of(points[0].second)),
        ) { sofar, (d, f) -> sofar.then(METRE.of(d), KILONEWTON.of(f)) }

        fun model(vararg backbones: Backbone, hysteresis: Hysteresis = Hysteresis.PEAK_ORIENTED) =
            StoreyModel.of(backbones.map { Storey(METRE.of(4.0), TONNE.of(100.0), it, hysteresis) })

        fun percent(vararg values: Double) = values.map(PERCENT::of)

        infix fun Double.isWithinOnePercentOf(expected: Double) = this shouldBe (expected plusOrMinus 0.01 * expected)

        val record by lazy { SyntheticRecords.matching(DesignSpectrum.parse("ec8:1:C:0.25g"), 1).generate(1)[0] }
        val plastic = backbone(0.01 to 400.0)
        val degrading = model(
            backbone(0.012 to 800.0, 0.05 to 900.0, 0.3 to 500.0),
            backbone(0.012 to 680.0, 0.05 to 760.0, 0.3 to 400.0),
            backbone(0.012 to 420.0, 0.05 to 480.0, 0.3 to 250.0),
            hysteresis = Hysteresis.POST71_COLUMN,
        )

        test("a uniform shear building has the closed-form periods, ω = 2·√(k/m)·sin((2j − 1)π/(4n + 2))") {
            for (n in listOf(1, 2, 5, 20)) {
                val modes = model(*Array(n) { plastic }).withPDelta(false).modes()
                modes.forEachIndexed { j, mode ->
                    val period = PI / (sqrt(400.0) * sin((2 * j + 1) * PI / (4 * n + 2)))
                    mode.period.si() shouldBe (period plusOrMinus 1e-9 * period)
                }
                modes.sumOf { it.modalMass.value } shouldBe (100.0 * n plusOrMinus 1e-6)
            }
        }

        test("5 % Rayleigh damping at 0.735 and 0.213 s has the factors of Folić and Čokić's Equation 2") {
            val damping = RayleighDamping.of(PERCENT.of(5.0), SECOND.of(0.735), SECOND.of(0.213))
            damping.massFactor shouldBe (0.6628 plusOrMinus 5e-5)
            damping.stiffnessFactor shouldBe (0.002628 plusOrMinus 5e-7)
        }

        test("an elastic oscillator meets the exact spectrum within 1 %") {
            for (period in listOf(0.2, 0.3, 0.5, 1.0, 2.0, 3.0)) {
                val oscillator = model(backbone(1.0 to 100 * 4 * PI * PI / (period * period))).withPDelta(false)
                val response = oscillator.timeHistory(record)
                response.roofDisplacement.si() isWithinOnePercentOf record.spectrum(period).displacement(0).si()
                response.energy.hysteretic.si() shouldBeLessThan 1e-6 * response.energy.input.si()
            }
        }

        test("an elastic-plastic oscillator under a long rectangular pulse reaches μ = Fy/(2·(Fy − p)) (closed form)") {
            val oscillator = model(plastic).withPDelta(false).withDamping(RayleighDamping.NONE)
            for (push in listOf(2.5, 3.0, 3.5)) {
                val pulse = Accelerogram.of(
                    "pulse",
                    SECOND.of(0.01),
                    DoubleArray(200) {
                        push
                    },
                    METRE_PER_SECOND_SQUARED,
                )
                val response = oscillator.timeHistory(pulse)
                val peak = 0.01 * 4 / (2 * (4 - push))
                response.roofDisplacement.si() shouldBe (peak plusOrMinus 0.001 * peak)
                response.energy.hysteretic.value isWithinOnePercentOf 400 * (peak - 0.01)
            }
        }

        test("under a short pulse it reaches the displacement that absorbs the impulse (closed form)") {
            val oscillator = model(plastic).withPDelta(false).withDamping(RayleighDamping.NONE)
            val samples = DoubleArray(1000).also { it[1] = 600.0 } // 0.6 m/s within 2 ms
            val response = oscillator.timeHistory(
                Accelerogram.of("kick", SECOND.of(0.001), samples, METRE_PER_SECOND_SQUARED),
            )
            response.roofDisplacement.si() isWithinOnePercentOf 0.6 * 0.6 / (2 * 4) + 0.01 / 2
        }

        test("the energy balance of a degrading building closes within 1 %") {
            val response = degrading.timeHistory(record)
            response.outcome shouldBe Response.Outcome.COMPLETED
            with(response.energy) {
                hysteretic.si() shouldBeGreaterThan 0.3 * input.si()
                kinetic.si() + damping.si() + hysteretic.si() + potential.si() isWithinOnePercentOf input.si()
            }
        }

        test("results settle as the step is halved") {
            val runs = listOf(100, 200, 400, 800, 6400).map {
                degrading.timeHistory(record, TimeIntegration(it, 20, 8))
            }
            val finest = runs.last()
            for (run in runs) {
                run.drift().si() isWithinOnePercentOf finest.drift().si()
                run.energy.hysteretic.si() isWithinOnePercentOf finest.energy.hysteretic.si()
            }
            fun error(run: Int) = abs(runs[run].drift().si() / finest.drift().si() - 1)
            error(3) shouldBeLessThan minOf(0.001, error(0) / 2)
        }

        test("a run that finds no equilibrium says so, and so does a collapse") {
            val stopped = degrading.timeHistory(record, TimeIntegration(100, 1, 0))
            stopped.outcome shouldBe Response.Outcome.NOT_CONVERGED
            stopped.endTime.si() shouldBeLessThan 10.0
            degrading.timeHistory(record.scaledBy(6.0)).outcome shouldBe Response.Outcome.COLLAPSED
        }

        test("P-delta takes P·Δ/h from the shear, and the storey collapses where nothing is left") {
            val pushover = model(backbone(0.01 to 49.05)).pushover(PERCENT.of(8.0))
            val i = 100
            pushover.baseShearsSi()[i] shouldBe (49050 - 981000 * pushover.displacementsSi()[i] / 4 plusOrMinus 1e-6)
            pushover.collapsed() shouldBe true
            pushover.curve().displacementsSi().last() shouldBe (0.2 plusOrMinus 0.001)
        }

        test("when one storey softens the other unloads (worked by hand)") {
            val pushover = model(backbone(0.01 to 400.0, 0.09 to 200.0), plastic).withPDelta(false)
                .pushover(PERCENT.of(2.0), LoadPattern.UNIFORM)
            pushover.curve().strength().value isWithinOnePercentOf 400.0
            pushover.baseShearsSi().last() shouldBe (200e3 plusOrMinus 0.01)
            // The upper storey carries 100 kN, so 2.5 mm of the roof's 160 mm.
            pushover.peakDrifts()[0].si() * 4 shouldBe (0.1575 plusOrMinus 1e-8)
            pushover.criticalStorey() shouldBe 1
        }

        test("a period and a bilinear capacity come back from the model's modes and pushover") {
            val heights = listOf(3.6, 3.2, 3.2, 3.2, 3.2).map(METRE::of)
            val capacity = backbone(0.0819 to 8283.0, 0.2839 to 9000.0)
            val frame = StoreyModel.ofCapacity(SECOND.of(0.735), capacity, heights, Hysteresis.PEAK_ORIENTED)
            frame.period().si() shouldBe (0.735 plusOrMinus 1e-9)
            val curve = frame.pushover(PERCENT.of(1.7)).curve()
            curve.displacementsSi().zip(curve.baseShearsSi()) { d, f ->
                f shouldBe (capacity.shearAt(METRE.of(d)).si() plusOrMinus 1.0)
            }
        }

        context("the third leg of a cycle to 40 mm, worked by hand for Fy = 400 kN at 10 mm") {
            fun leg(hysteresis: Hysteresis, from: Int, to: Int, at: Double): Double {
                val cycles = model(plastic, hysteresis = hysteresis).withPDelta(false).cyclicPushover(percent(1.0, 1.0))
                val i = (from..to).minBy { abs(cycles.displacementsSi()[it] - at) }
                return cycles.baseShearsSi()[i] / 1000
            }
            val never = Double.POSITIVE_INFINITY

            test("Clough's model reloads from −30 mm straight to the peak") {
                leg(Hysteresis.PEAK_ORIENTED, 1200, 2000, 0.005) shouldBe (200.0 plusOrMinus 1e-6)
            }
            test("with α = 1, unloading aims at (−10 mm, −400 kN), so the force is 0 at 15 mm") {
                leg(Hysteresis(1.0, 0.0, 1.0), 400, 1200, 0.015) shouldBe (0.0 plusOrMinus 1e-6)
            }
            test("with γ = 0.5, reloading aims at (35 mm, 200 kN) until the crack closes at 30 mm") {
                leg(Hysteresis(never, 0.0, 0.5), 1200, 2000, 0.03) shouldBe (200.0 * 60 / 65 plusOrMinus 1e-6)
            }
            test("with β = 0.1, 12 kJ of the first leg move the opposite target from 10 to 13 mm") {
                leg(Hysteresis(never, 0.1, 1.0), 400, 1200, -0.01) shouldBe (-400.0 * 40 / 43 plusOrMinus 1e-6)
            }
        }

        test("under any cycles, a spring stays within its strength and gives back no more work than it took") {
            val random = Random(1)
            repeat(40) {
                val hysteresis =
                    Hysteresis(random.nextDouble(0.5, 5.0), random.nextDouble(0.3), random.nextDouble(0.1, 1.0))
                val spring = backbone(0.002 to 300.0, 0.01 to 400.0, 0.03 to random.nextDouble(20.0, 400.0))
                val cycles = model(spring, hysteresis = hysteresis).withPDelta(false)
                    .cyclicPushover(List(6) { PERCENT.of(random.nextDouble(0.01, 2.0)) })
                val d = cycles.displacementsSi()
                val f = cycles.baseShearsSi()
                f.maxOf(::abs) shouldBeLessThan 400e3 + 1e-6
                val work = (1 until d.size).runningFold(0.0) { sum, i ->
                    sum + (f[i] + f[i - 1]) * (d[i] - d[i - 1]) / 2
                }
                work.min() shouldBeGreaterThan -1e-6
            }
        }

        test("slips are named") {
            fun message(make: () -> Any) = shouldThrow<InvalidInputException>(make).message
            message { backbone(0.01 to 100.0, 0.02 to 300.0) } shouldContain "first branch must be its stiffest"
            message { backbone(0.01 to 100.0, 0.01 to 90.0) } shouldContain "must rise"
            message { model(backbone(1.0 to 100.0)) } shouldContain "storey 1 buckles"
            message { degrading.pushover(Quantity.of(4.0)) } shouldContain "give per cent as %"
            message { degrading.alongside(model(plastic)) } shouldContain "same storey heights"
        }
    })
