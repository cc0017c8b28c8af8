package org.fragilis.derivation

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.riskue.RiskUe
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.derivation.spectrum.Eurocode8Spectrum
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.Quantity
import kotlin.math.pow
import kotlin.math.sqrt

private fun baseShear(spectrum: DesignSpectrum, period: Double, reduction: Double): Double = RiskUe.builder()
    .spectrum(spectrum)
    .period(PeriodFormula.fixed(Quantity.parse("$period s")))
    .height(Quantity.parse("10 m"))
    .reduction(reduction)
    .overstrength(2.0)
    .build()
    .derive()
    .value("baseShearCoefficient").get().value

/** Every expected value is the code's closed form, worked by hand. */
class DesignSpectrumTest :
    FunSpec({
        test("elastic spectra have the code's value on each branch, in g") {
            listOf(
                Triple("2800:4:I:0.3g", 0.05, 0.3 * 1.75),
                Triple("2800:4:II:0.35g", 0.3, 0.35 * 2.5),
                Triple("2800:4:III:0.3g", 0.0, 0.3 * 1.1),
                Triple("2800:4:III:0.3g", 1.4, 0.3 * 2.75 * 0.5 * (1 + 0.7 * 0.7 / 3.3)),
                Triple("2800:4:IV:0.25g", 0.0, 0.25 * 1.3),
                Triple("2800:4:IV:0.2g", 5.0, 0.2 * 3.25 * 0.2 * 1.4),
                Triple("2800:4:IV:0.3g", 0.5, 0.3 * 2.75),
                Triple("2800:3:III:0.3g", 0.0, 0.3),
                Triple("2800:3:I:0.3g", 0.8, 0.3 * 2.5 * 0.5.pow(2.0 / 3)),
                Triple("ec8:1:C:0.2g", 0.1, 0.2 * 1.15 * 1.75),
                Triple("ec8:1:D:0.2g", 0.5, 0.2 * 1.35 * 2.5),
                Triple("ec8:1:B:0.2g", 1.0, 0.2 * 1.2 * 2.5 * 0.5),
                Triple("ec8:2:E:0.1g", 2.0, 0.1 * 1.6 * 2.5 * 0.25 * 1.2 / 4),
                Triple("asce7:1g:0.6g:8s", 0.06, 0.7),
                Triple("asce7:1g:0.6g:8s", 2.0, 0.3),
                Triple("asce7:1g:0.6g:4s", 6.0, 0.6 * 4 / 36),
            ).forEach { (spectrum, period, expected) ->
                withClue("$spectrum at $period s") {
                    DesignSpectrum.parse(spectrum).accelerationSi(period) / 9.81 shouldBe (expected plusOrMinus 1e-12)
                }
            }
        }

        test("Eurocode 8 scales by η = √(10/(5 + ξ)), down to 0.55") {
            val spectrum = DesignSpectrum.parse("ec8:1:A:1m/s2") as Eurocode8Spectrum
            spectrum.accelerationSi(0.3, 0.1) shouldBe (2.5 * sqrt(10 / 15.0) plusOrMinus 1e-12)
            spectrum.accelerationSi(0.3, 0.5) shouldBe (2.5 * 0.55 plusOrMinus 1e-12)
        }

        test("the base shear keeps each code's floor") {
            mapOf(
                "2800:4:I:0.3g" to 0.12 * 0.3,
                "2800:3:I:0.3g" to 0.1 * 0.3,
                "ec8:1:A:0.2g" to 0.2 * 0.2,
                "asce7:1g:0.6g:8s" to 0.044,
            ).forEach { (spectrum, floor) ->
                baseShear(DesignSpectrum.parse(spectrum), 3.5, 8.0) shouldBe (floor plusOrMinus 1e-10)
            }
        }

        test("Eurocode 8's design spectrum starts from 2/3") {
            baseShear(DesignSpectrum.parse("ec8:1:C:0.2g"), 0.1, 5.0) shouldBe
                (0.2 * 1.15 * (2.0 / 3 + 0.5 * (0.5 - 2.0 / 3)) plusOrMinus 1e-10)
        }

        test("a table is linear between its points, and is not extended") {
            fun list(vararg texts: String) = texts.map(Quantity::parse)
            val table = DesignSpectrum.table(list("0s", "1s"), list("1g", "0.5g"), Quantity.parse("0.4s"))
            baseShear(table, 0.5, 3.0) shouldBe (0.25 plusOrMinus 1e-10)
            DesignSpectrum.from(table.inputs()).accelerationSi(0.2) shouldBe table.accelerationSi(0.2)
            shouldThrow<InvalidInputException> { baseShear(table, 1.5, 3.0) }.message shouldContain "extend it"
        }
    })
