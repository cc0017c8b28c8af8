package org.fragilis.dsl

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldMatch
import org.fragilis.derivation.Parameter
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.derivation.spectrum.Ground
import org.fragilis.dsl.sensitivity.Sensitivity
import org.fragilis.engine.Dimension
import org.fragilis.engine.Intensity
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.IntensityMeasure.SD
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import kotlin.math.PI

private val ec8 = designCode("EN 1998-1") {
    system("DCH") {
        period = heightFormula(0.075, 0.75)
        reduction = 5.85
        overstrength = 1.5
    }
    system("stiff") {
        period = fixedPeriod(0.3.s)
        reduction = 3
        overstrength = 2
    }
    spectrum = eurocode8(type = 1, ground = Ground.C, ag = 0.2.g)
}

private fun one(describe: TypologyScope.() -> Unit) = catalog("c", "1.0.0") { typology("T", describe) }.get("T")

class CatalogDslTest :
    FunSpec({
        test("a family has a member for each combination, with its values as attributes") {
            val frames = catalog("frames", "1.0.0") {
                family("RC-{system}-{height}", axis("system", ec8.systems), axis("height", 9.m, 16.4.m)) { system, h ->
                    riskUe(system, h)
                }
            }
            frames.typologies().map { it.id() } shouldBe
                listOf("RC-DCH-9m", "RC-DCH-16.4m", "RC-stiff-9m", "RC-stiff-16.4m")
            frames.where("height", "900cm").map { it.id() } shouldBe listOf("RC-DCH-9m", "RC-stiff-9m")
            // The check value worked by hand from the formulas.
            (frames.get("RC-DCH-16.4m").model().curve("D4") as LognormalCurve).median.format(5) shouldBe "12.576 cm"
        }

        test("a typology based on another is derived again, and loses what no longer holds") {
            val frames = catalog("frames", "1.0.0") {
                typology("base") {
                    attributes("height" to 9.m)
                    riskUe(ec8["DCH"], 9.m)
                    printed(0.01, "D1.median" to 0.5.cm)
                    assumption("height", "three storeys")
                    remark("synthetic")
                }
                typology("taller", basedOn = "base") { set("height" to 12.m) }
            }
            val taller = frames.get("taller")
            taller.model() shouldBe one { riskUe(ec8["DCH"], 12.m) }.model()
            taller.attributes()["height"].toString() shouldBe "12 m"
            taller.printed().isPresent shouldBe false
            taller.notes().map { it.text } shouldBe listOf("synthetic")
        }

        test("every error is reported in one run, with file and line, and warnings beside them") {
            val faults = shouldThrow<CatalogException> {
                catalog("faulty", "1.0.0") {
                    typology("A") { lognormal(PGA, listOf(0.4.g, 0.2.g), beta = 0.5) }
                    typology("A") { riskUe(ec8["DCH"], (-3).m) }
                    typology("B") { description = "no curves" }
                    typology("C") { driftDemand(0.3.s, 6.m) }
                    typology("D") { curves(PGA, lognormal(0.2.g, 0.2), lognormal(0.3.g, 1.0)) }
                }
            }
            faults.errors().map { it.id } shouldBe listOf("A", "A", "A", "B")
            faults.errors().forEach { it.place shouldMatch Regex("CatalogDslTest.kt:\\d+") }
            listOf("out of order", "repeated", "height must be positive", "no curves").forEach {
                faults.message shouldContain it
            }
            faults.warnings().first { it.id == "C" }.message shouldContain "outside 0.5 to 2.8 s"
            faults.warnings().first { it.id == "D" }.message shouldContain "the curves cross"
        }

        test("a scale of one's own names the states and prices them") {
            val typology = one {
                scale(
                    damageScale("tags") {
                        state("yellow", lossRatio = 20.percent)
                        state("red", lossRatio = 100.percent)
                    },
                )
                curves(PGA, tabulated(1.g to 0.5), tabulated(981.cmps2 to 0.1))
            }
            typology.evaluate(PGA.at(1.g)).lossRatio().asDouble shouldBe (0.4 * 0.2 + 0.1 plusOrMinus 1e-12)
        }

        test("a method of one's own has checked inputs and a trace") {
            val own = method("own", Parameter.quantity("strength", Dimension.ACCELERATION, "S")) {
                val strength = inputs.quantity("strength")
                curves(PGA, listOf(lognormal(step("median", "2·S", strength * 2, "2·{}", strength), 0.5)))
            }
            val typology = one { rule(own, "strength" to 0.1.g) }
            typology.derivation().get().trace().single().working shouldBe "2·0.1 g"
            typology.evaluate(PGA.at(0.2.g)).exceedance("D1") shouldBe 0.5
            shouldThrow<CatalogException> { one { rule(own, "strength" to 0.1.m) } }
        }

        test("a spectrum as a function gives the same curves as the table that it equals") {
            fun model(spectrum: DesignSpectrum): Any {
                val code = designCode("own") {
                    this.spectrum = spectrum
                    system("wall") {
                        period = fixedPeriod(0.5.s)
                        reduction = 3
                        overstrength = 2
                    }
                }
                return one { riskUe(code["wall"], 9.m) }.model()
            }
            model(spectrumFunction("line", 0.4.s) { 1.g - 0.5.g * (it / 1.s) }) shouldBe
                model(spectrumTable(0.s to 1.g, 1.s to 0.5.g, cornerPeriod = 0.4.s))
        }

        test("the elastic conversion takes the typology's own period and no other") {
            val typology = one { riskUe(ec8["stiff"], 9.m) }
            Conversion.ELASTIC.apply(typology, Intensity.parse("SA(0.3)=1g")).value().si() shouldBe
                (9.81 * 0.09 / (4 * PI * PI) plusOrMinus 1e-12)
            shouldThrow<InvalidInputException> { Conversion.ELASTIC.apply(typology, Intensity.parse("SA(1)=1g")) }
                .message shouldContain "starts from SA(0.3)"
        }

        test("sensitivity finds that inputs which enter as one product weigh the same, and an unused one nothing") {
            val study = Sensitivity.of(one { riskUe(ec8["stiff"], 9.m) }, SD.at(5.cm))
            val ranked = study.rank("D4", 0.1)
            val effects = ranked.associateBy { it.input }
            effects.getValue("overstrength").swing("D4") shouldBe (effects.getValue("ag").swing("D4") plusOrMinus 1e-9)
            effects.getValue("ag").up.get().damage.exceedance("D4") shouldBeLessThan study.base().exceedance("D4")
            ranked.last().input shouldBe "height"
            ranked.last().swing("D4") shouldBe 0.0
            ranked.none { it.input == "spectrumType" } shouldBe true
        }
    })
