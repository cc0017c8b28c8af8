package org.fragilis.engine

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.property.Arb
import io.kotest.property.PropTestConfig
import io.kotest.property.arbitrary.double
import io.kotest.property.arbitrary.enum
import io.kotest.property.arbitrary.int
import io.kotest.property.checkAll
import kotlin.math.abs
import kotlin.math.pow

class QuantityTest :
    FunSpec({
        test("units convert by their definitions, with g = 9.81 m/s2") {
            Quantity.parse("20mm").si() shouldBe (0.02 plusOrMinus 1e-17)
            Quantity.parse("1 g").valueIn(PhysicalUnit.CENTIMETRE_PER_SECOND_SQUARED) shouldBe (981.0 plusOrMinus 1e-12)
            Quantity.parse("50 %g").valueIn(PhysicalUnit.G) shouldBe (0.5 plusOrMinus 1e-15)
            Quantity.parse("1ft").valueIn(PhysicalUnit.INCH) shouldBe (12.0 plusOrMinus 1e-14)
            Quantity.parse("2 m/s²") shouldBe Quantity.parse("2m/s^2")
        }

        test("text is a plain decimal that parses back to the rounded quantity") {
            checkAll(PropTestConfig(seed = 1), Arb.double(-10.0..10.0), Arb.int(-30..30), Arb.enum<PhysicalUnit>()) {
                    x,
                    e,
                    unit,
                ->
                if (x.isFinite() && abs(x) > 1e-100) {
                    val quantity = unit.of(x * 10.0.pow(e))
                    quantity.toString() shouldNotContain "E"
                    Quantity.parse(quantity.toString()) shouldBe quantity.rounded()
                    quantity.rounded().toString() shouldBe quantity.toString()
                    quantity.rounded().value shouldBe (quantity.value plusOrMinus abs(quantity.value) * 5.01e-10)
                }
            }
        }

        test("what is not a finite number with a known unit is refused") {
            mapOf(
                "NaN g" to "is not a number",
                "Infinity" to "is not a number",
                "1e999 m" to "finite",
                "0,3g" to "write decimals with a point",
                "3 furlong" to "unknown unit",
                "1d" to "unknown unit",
                "" to "is not a number",
            ).forEach { (text, message) ->
                shouldThrow<InvalidInputException> { Quantity.parse(text) }.message shouldContain message
            }
        }

        test("dimensions do not mix") {
            shouldThrow<InvalidInputException> { PhysicalUnit.METRE.of(1.0) + PhysicalUnit.G.of(1.0) }.message shouldBe
                "1 g is an acceleration, not a length"
        }

        test("a measure is equal in every spelling, and differs by period") {
            listOf("SA(1)", "sa(1.00)", "Sa(1.0s)", " SA( 1 ) ").forEach {
                IntensityMeasure.parse(it) shouldBe IntensityMeasure.sa(1.0)
                IntensityMeasure.parse(it).hashCode() shouldBe IntensityMeasure.sa(1.0).hashCode()
            }
            IntensityMeasure.sa(1.0).toString() shouldBe "SA(1.0)"
            IntensityMeasure.sa(1.0) shouldNotBe IntensityMeasure.sa(1.01)
            IntensityMeasure.sd(1.0) shouldNotBe IntensityMeasure.SD
            IntensityMeasure.parse("ash") shouldBe IntensityMeasure.parse("ASH")
        }

        test("an intensity needs a period where its measure has one, a fitting unit, and no sign") {
            mapOf(
                "SA=1g" to "needs its period",
                "SA(-1)=1g" to "must be a positive number",
                "SD=2" to "SD is a length, but 2 has no unit; give it in m, cm",
                "SD=2g" to "SD is a length, but 2 g is an acceleration",
                "PGA=-1g" to "cannot be negative",
                "0.3g" to "MEASURE=VALUE",
            ).forEach { (text, message) ->
                shouldThrow<InvalidInputException> { Intensity.parse(text) }.message shouldContain message
            }
        }
    })
