package org.fragilis.derivation

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.drift.DriftCalibration
import org.fragilis.derivation.drift.DriftDemand
import org.fragilis.derivation.riskue.RiskUe
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.PhysicalUnit.CENTIMETRE
import org.fragilis.engine.PhysicalUnit.G
import org.fragilis.engine.PhysicalUnit.METRE
import org.fragilis.engine.PhysicalUnit.PERCENT
import org.fragilis.engine.PhysicalUnit.SECOND
import kotlin.math.PI

private val eurocodeFrame = RiskUe.builder()
    .spectrum(DesignSpectrum.parse("ec8:1:C:0.2g"))
    .period(PeriodFormula.ofHeight(0.075, 0.75))
    .height(METRE.of(16.4))
    .reduction(5.85)
    .overstrength(1.5)
    .build()

private val frameF7 = DriftDemand.rule(PeriodFormula.fixed(SECOND.of(2.75)), METRE.of(58.4))

private fun Rule.medians(digits: Int) = derive().model().curves().map { (it as LognormalCurve).median.format(digits) }

class RuleTest :
    FunSpec({
        for (rule in listOf(eurocodeFrame, frameF7)) {
            test("${rule.methodName()} keeps the contract of every rule") {
                val derivation = rule.derive()
                derivation.rule().derive() shouldBe derivation
                rule.with("height", rule.inputs().quantity("height").convertTo(CENTIMETRE))
                    .medians(9) shouldBe rule.medians(9)
                derivation.model().scale().stateNames().map { derivation.value("$it.median").get().format(10) } shouldBe
                    rule.medians(10)
                val faults = shouldThrow<InvalidInputException> { rule.with("height", 9).with("hieght", 1).derive() }
                faults.message shouldContain "height is a length, but 9 has no unit"
                faults.message shouldContain "did you mean 'height'?"
                shouldThrow<InvalidInputException> { rule.with("height", METRE.of(0.0)).derive() }
                shouldThrow<InvalidInputException> { rule.withInputs(rule.inputs().without("height")).derive() }
                    .message shouldContain "height is missing"
            }
        }

        test("RISK-UE on Eurocode 8 gives the medians worked by hand from its formulas") {
            eurocodeFrame.medians(5) shouldBe listOf("1.254 cm", "1.7914 cm", "4.4875 cm", "12.576 cm")
        }

        test("the drift model gives the paper's medians for its 16-storey frame, and β = 0.4387") {
            frameF7.medians(3) shouldBe listOf("0.0302 g", "0.0603 g", "0.181 g", "0.483 g")
            frameF7.derive().value("beta").get().format(4) shouldBe "0.4387"
        }

        test("the drift model warns outside the range that it was calibrated on") {
            frameF7.derive().warnings() shouldBe emptyList()
            frameF7.with("period", SECOND.of(0.4)).with("storeys", 2).derive().warnings() shouldHaveSize 2
        }

        test("calibration gives C = 1.73 for the frame of the paper's Table 2") {
            DriftCalibration.Frame(
                SECOND.of(1.02),
                METRE.of(12.8),
                listOf(0.15, 0.20, 0.70, 1.00, 1.10).map(G::of),
                listOf(0.46, 0.63, 2.55, 3.78, 4.21).map(PERCENT::of),
            ).driftFactor() shouldBe (1.73 plusOrMinus 0.005)
        }

        test("calibration recovers the line that made synthetic drifts") {
            val frames = listOf(0.6, 1.5, 2.4).map { t ->
                val drift = (0.4 * t + 1.1) * 0.2 * 9.81 * t * t / (4 * PI * PI) / 20
                DriftCalibration.Frame(SECOND.of(t), METRE.of(20.0), listOf(G.of(0.2)), listOf(PERCENT.fromSi(drift)))
            }
            val rule = DriftCalibration.fit(frames).applyTo(frameF7)
            rule.derive().value("driftFactor").get().value shouldBe (0.4 * 2.75 + 1.1 plusOrMinus 1e-8)
        }

        test("a rule that needs its source is not applied") {
            shouldThrow<InvalidInputException> { Rule.needingSource("own", Inputs.NONE).derive() }
                .message shouldContain "needs its source"
        }
    })
