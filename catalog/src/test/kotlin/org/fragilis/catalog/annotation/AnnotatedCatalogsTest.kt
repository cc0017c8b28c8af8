package org.fragilis.catalog.annotation

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.catalog.CatalogYaml
import org.fragilis.dsl.CatalogException
import org.fragilis.dsl.CatalogScope
import org.fragilis.dsl.TypologyScope
import org.fragilis.dsl.axis
import org.fragilis.dsl.catalog
import org.fragilis.dsl.g
import org.fragilis.dsl.lognormal
import org.fragilis.dsl.m
import org.fragilis.dsl.s
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.InvalidInputException

@TypologyCatalog(name = "town", version = "1.0.0")
@Source(citation = "synthetic")
@Measure(name = "PGA", unit = "g")
private enum class Masonry(val storeys: Int) {
    @Typology(id = "URM-2", attributes = [Attribute(name = "height", value = "6 m")])
    @Lognormal(medians = [0.1, 0.2], beta = [0.6])
    TWO(2),

    @Typology(id = "URM-1")
    @Lognormal(medians = [0.2, 0.3], beta = [0.6, 0.61])
    ONE(1),
    ;

    @Describe
    fun TypologyScope.common() = attributes("storeys" to storeys)

    companion object {
        @Typology(id = "RC")
        fun TypologyScope.frame() = driftDemand(1.s, 12.m)
    }
}

@TypologyCatalog(name = "town", version = "1.0.0")
private object Frames {
    @Typologies
    fun CatalogScope.frames() = family("RC-{height}", axis("height", 20.m)) { driftDemand(1.5.s, it) }
}

@TypologyCatalog(name = "faulty", version = "1.0.0")
private enum class Faulty {
    @Typology(id = "A")
    @Lognormal(medians = [0.1], beta = [0.6])
    NO_UNIT,

    @Typology(id = "A")
    @Measure(name = "PGA", unit = "g")
    @Lognormal(medians = [0.3, 0.1], beta = [0.6])
    BACKWARDS,
}

@TypologyCatalog(name = "forgetful", version = "1.0.0")
private enum class Forgetful {
    @Lognormal(medians = [0.1], beta = [0.6])
    NO_ID,
}

class AnnotatedCatalogsTest :
    FunSpec({
        test("Kotlin enums, companions and objects give the bytes of the same catalog in the DSL") {
            val expected = catalog("town", "1.0.0") {
                source("synthetic")
                typology("URM-2") {
                    attributes("height" to 6.m, "storeys" to 2)
                    lognormal(PGA, listOf(0.1.g, 0.2.g), 0.6)
                }
                typology("URM-1") {
                    attributes("storeys" to 1)
                    curves(PGA, lognormal(0.2.g, 0.6), lognormal(0.3.g, 0.61))
                }
                typology("RC") { driftDemand(1.s, 12.m) }
                family("RC-{height}", axis("height", 20.m)) { driftDemand(1.5.s, it) }
            }
            CatalogYaml.toText(AnnotatedCatalogs.of(Masonry::class.java, Frames::class.java)) shouldBe
                CatalogYaml.toText(expected)
        }

        test("every error is reported with its annotated member") {
            val faults = shouldThrow<CatalogException> { AnnotatedCatalogs.of(Faulty::class.java) }
            faults.message shouldContain "Faulty.NO_UNIT: A: its numbers have no unit"
            faults.message shouldContain "Faulty.BACKWARDS: A: the id is repeated; it was first used at Faulty.NO_UNIT"
            faults.message shouldContain "Faulty.BACKWARDS: A: the medians are out of order"
        }

        test("a constant without an id is not passed over, nor are classes of different catalogs joined") {
            shouldThrow<InvalidInputException> { AnnotatedCatalogs.of(Forgetful::class.java) }.message shouldContain
                "Forgetful.NO_ID: it has no id"
            shouldThrow<InvalidInputException> { AnnotatedCatalogs.of(Frames::class.java, Faulty::class.java) }
                .message shouldContain "differ in their catalog's name"
        }
    })
