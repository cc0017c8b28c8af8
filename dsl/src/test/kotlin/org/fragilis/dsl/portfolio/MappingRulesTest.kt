package org.fragilis.dsl.portfolio

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Typology
import org.fragilis.dsl.Version
import org.fragilis.dsl.m
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.portfolio.Exposure

class MappingRulesTest :
    FunSpec({
        val model = FragilityModel.of(
            IntensityMeasure.PGA,
            DamageScale.numbered(1),
            listOf(LognormalCurve(PhysicalUnit.G.of(0.3), 0.5)),
        )
        val typologies = listOf("old", "tall", "new").map { Typology.builder(it).model(model).build() }
        val catalog = Catalog.of("test", Version.parse("1.0.0"), "", listOf(), typologies)

        fun assigned(mapping: TypologyMapping, header: String, vararg rows: String): List<String> {
            val exposure = Exposure.builder(header.split(';'))
            rows.forEachIndexed { i, row -> exposure.add("a$i", null, 1.0, null, row.split(';')) }
            val portfolio = PortfolioBuilder.of(catalog).mapping(mapping).build(exposure.build())
            return rows.indices.map { portfolio.shares(it).joinToString { share -> "${share.id()} ${share.weight()}" } }
        }

        val rules =
            mapping {
                assign("old") {
                    below("year", 1972)
                    oneOf("infill", "none", "open")
                }
                assign("tall" to 0.25, "new" to 0.75) { above("height", 12.m) }
                otherwise("new")
            }

        test("the first rule that holds applies, in any letter case and unit") {
            assigned(
                rules,
                "Year;INFILL;height (cm)",
                "1971;Open;2000",
                "1972;none;1200",
                "1950;full;1200,5",
                "1990;full;13 m",
            ) shouldBe
                listOf("old 1.0", "new 1.0", "new 0.75, tall 0.25", "new 0.75, tall 0.25")
        }

        test("an asset that a rule cannot decide does not fall through") {
            assigned(rules, "year;infill;height_m", ";none;9", "c. 1960;none;9", "1960;;9", ";full;9") shouldBe
                listOf("", "", "", "new 1.0")
        }

        test("the Java builder has the same words, and a rule can take empty cells") {
            val java =
                TypologyMapping
                    .rules()
                    .assign("old") { it.missing("storeys") }
                    .assign("new") { it.between("storeys", 1, 3) }
                    .assign("tall") { it.oneOf("storeys", 4, 8) }
                    .build()
            assigned(java, "storeys", "", "1", "3", "4.0", "5") shouldBe
                listOf("old 1.0", "new 1.0", "new 1.0", "tall 1.0", "")
        }

        test("faults in the rules are named") {
            fun error(action: () -> Unit) = shouldThrow<InvalidInputException>(action).message
            error { assigned(rules, "yaer;infill;height (m)") } shouldContain "no such tag; did you mean 'yaer'?"
            error { assigned(rules, "year;infill;height", "1990;full;9") } shouldContain "put its unit in the heading"
            error { mapping { otherwise("old" to 0.5, "new" to 0.4) } } shouldContain
                "the weights of rule 1 must sum to 1, but sum to 0.9"
            error { TypologyMapping.rules().otherwise("old").otherwise("new") } shouldContain "rule 2 could never apply"
            error { mapping { assign("old") { below("year", "1972") } } } shouldContain
                "a bound must be a number or a quantity"
        }
    })
