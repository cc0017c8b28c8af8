package org.fragilis.derivation.motion

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.Quantity
import kotlin.math.abs
import kotlin.math.ln
import kotlin.math.pow
import kotlin.math.sqrt

class SyntheticRecordsTest :
    FunSpec({
        val target = DesignSpectrum.parse("ec8:1:C:0.2g")
        val records by lazy { SyntheticRecords.matching(target, 1).generate(7) }
        val period = Quantity.parse("0.7 s")

        test("the mean spectrum is within 10 % of the target, also between the matched periods") {
            for (t in (0..150).map { 0.05 * 80.0.pow(it / 150.0) }) {
                records.map { it.spectrum(t).acceleration(0).si() }.average() / target.accelerationSi(t) shouldBe
                    (1.0 plusOrMinus 0.1)
            }
        }

        test("the ground comes to rest") {
            records.forEach { abs(it.accelerationsSi().sum() * 0.01) shouldBeLessThan 1e-9 }
            records.forEach { it.pgd().si() shouldBeLessThan 0.6 }
        }

        test("a seed fixes the records, however many are asked for") {
            SyntheticRecords.matching(target, 1).generate(2) shouldBe records.take(2)
            SyntheticRecords.matching(target, 2).generate(1) shouldNotBe records.take(1)
        }

        test("scatter is the standard deviation of ln SA") {
            val generator = SyntheticRecords.matching(
                target,
                3,
            ).withDuration(Quantity.parse("10 s")).withTimeStep(Quantity.parse("0.02 s"))
            val logs = generator.withScatter(0.4).generate(60).map { ln(it.spectrum(0.7).acceleration(0).si()) }
            val mean = logs.average()
            // Three standard errors of a standard deviation from 60 values.
            sqrt(logs.sumOf { (it - mean).pow(2) } / 59) shouldBe (0.4 plusOrMinus 0.11)
        }

        test("least squares finds the factor between a set and its own mean spectrum") {
            val own =
                DesignSpectrum.function("own", period) { t ->
                    PhysicalUnit.G.of(1.61 * records.map { it.spectrum(t.si()).acceleration(0).value() }.average())
                }
            val scaling = RecordScaling.leastSquares(records, own, period)
            scaling.factor() shouldBe (1.61 plusOrMinus 1e-9)
            scaling.lowestSpectrumRatio() shouldBe (1.0 plusOrMinus 1e-9)
            scaling.failedChecks().shouldBeEmpty()
            scaling.records()[0].pga().value() shouldBe (1.61 * records[0].pga().value() plusOrMinus 1e-9)
        }

        test("the Eurocode checks fail just under the least passing factor, and for too few records") {
            val scaling = RecordScaling.leastSquares(records, target, period)
            scaling.withFactor(scaling.leastPassingFactor()).failedChecks().shouldBeEmpty()
            scaling.withFactor(0.999 * scaling.leastPassingFactor()).failedChecks().size shouldBe 1
            scaling.withFactor(0.5).failedChecks().size shouldBe 2
            RecordScaling.leastSquares(records.take(2), target, period).failedChecks()[0] shouldContain
                "at least 3 records"
        }
    })
