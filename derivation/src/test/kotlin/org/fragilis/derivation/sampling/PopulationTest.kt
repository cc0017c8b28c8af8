package org.fragilis.derivation.sampling

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import org.apache.commons.math3.distribution.LogNormalDistribution
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.Quantity
import kotlin.math.ln
import kotlin.math.sqrt

class PopulationTest :
    FunSpec({
        fun q(text: String) = Quantity.parse(text)
        val concrete = RandomVariable.lognormal("fc", q("8 MPa"), q("11 MPa")).truncated(-0.3, 1.5)
        val steel = RandomVariable.normal("fy", q("325 MPa"), q("0.03 GPa")).truncated(-2.0, 2.0)

        test("each equally likely interval holds one building, by the lognormal of Commons Math") {
            val variance = ln(1 + 121.0 / 64)
            val whole = LogNormalDistribution(ln(8.0) - variance / 2, sqrt(variance))
            for (seed in 1L..20L) {
                val intervals = Population.latinHypercube(50, seed, listOf(steel, concrete)).members.map {
                    (50 * whole.probability(4.7, it["fc"].value) / whole.probability(4.7, 24.5)).toInt()
                }
                intervals.sorted() shouldBe (0 until 50).toList()
            }
        }

        test("a normal cut at two deviations keeps its mean and 0.8796 of its deviation (closed form)") {
            val values = Population.latinHypercube(2000, 1, listOf(steel)).map { it["fy"].value }
            values.average() shouldBe (325.0 plusOrMinus 0.01)
            sqrt(values.map { (it - 325) * (it - 325) }.average()) shouldBe (30 * 0.8796 plusOrMinus 0.01)
        }

        test("a uniform variable is linear between its limits") {
            val spacing = RandomVariable.uniform("s", q("200 mm"), q("0.4 m"))
            spacing.quantile(0.25).value shouldBe (250.0 plusOrMinus 1e-9)
            spacing.truncated(q("30 cm"), q("1 m")).quantile(0.5).value shouldBe (350.0 plusOrMinus 1e-9)
        }

        test("the seed fixes the population, and variables are paired at random") {
            val population = Population.latinHypercube(500, 7, listOf(concrete, steel))
            population shouldBe Population.latinHypercube(500, 7, listOf(concrete, steel))
            population shouldNotBe Population.latinHypercube(500, 8, listOf(concrete, steel))
            val strong = population.members.filter { it["fc"] > concrete.quantile(0.5) }
            strong.count { it["fy"].value > 325 }.toDouble() shouldBe (125.0 plusOrMinus 17.0) // three deviations
        }

        test("slips are named") {
            fun message(make: () -> Any) = shouldThrow<InvalidInputException>(make).message
            message { steel.truncated(2.0, -2.0) } shouldContain "must be under the upper limit"
            message { RandomVariable.normal("fy", q("325 MPa"), q("30")) } shouldContain "has no unit"
            message { Population.latinHypercube(5, 1, listOf(steel, steel)) } shouldContain "'fy' is repeated"
            message { Population.latinHypercube(5, 1, listOf(steel)).map { it["fyy"] } } shouldBe
                "building 1: unknown variable 'fyy'; did you mean 'fy'?"
        }
    })
