package org.fragilis.catalog.diff

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import org.fragilis.catalog.BuiltInCatalogs
import org.fragilis.derivation.Inputs
import org.fragilis.derivation.PeriodFormula
import org.fragilis.derivation.riskue.RiskUe
import org.fragilis.derivation.spectrum.Eurocode8Spectrum
import org.fragilis.derivation.spectrum.Ground
import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Note
import org.fragilis.dsl.Typology
import org.fragilis.dsl.TypologyBuilder
import org.fragilis.dsl.Version
import org.fragilis.engine.CurveBounds
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityCurve
import org.fragilis.engine.IntensityLimits
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.LossRatios
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.PhysicalUnit.G
import org.fragilis.engine.Quantity
import org.fragilis.engine.TabulatedCurve
import org.fragilis.engine.WeibullCurve
import kotlin.math.abs
import kotlin.math.exp
import kotlin.math.sqrt
import kotlin.random.Random

private fun catalog(vararg typologies: Typology) =
    Catalog.of("test", Version(1, 2, 3), "", listOf(), typologies.toList())

private fun stated(vararg curves: FragilityCurve, id: String = "A") =
    Typology.builder(id).curves(IntensityMeasure.PGA, curves.toList()).build()

private fun lognormal(median: Double, beta: Double = 0.5) = LognormalCurve(G.of(median), beta)

private fun change(before: Typology, after: Typology) =
    CatalogDiff.between(catalog(before), catalog(after)).typologies().single()

class CatalogDiffTest :
    FunSpec({
        val base = stated(lognormal(0.2), lognormal(0.6))
        val other = stated(lognormal(0.3), id = "B")

        test("another version of the same catalog is no difference") {
            val diff = CatalogDiff.between(catalog(base), catalog(base).withVersion(Version(9, 0, 0)))
            diff.isEmpty shouldBe true
            diff.bump() shouldBe Bump.NONE
        }

        test("adding is minor, removing is major, and reordering is a patch") {
            CatalogDiff.between(catalog(base), catalog(other, base)).leastVersion() shouldBe Version(1, 3, 0)
            CatalogDiff.between(catalog(base, other), catalog(base)).leastVersion() shouldBe Version(2, 0, 0)
            CatalogDiff.between(catalog(base, other), catalog(other, base)).leastVersion() shouldBe Version(1, 2, 4)
            CatalogDiff.between(catalog(base), catalog(other)).toString() shouldBe "1 added, 1 removed, 0 changed"
        }

        val curves = base.model().curves()
        val edits = listOf<Triple<String, Bump, TypologyBuilder.() -> Unit>>(
            Triple("description", Bump.PATCH) { description("Frames") },
            Triple("attributes.material", Bump.PATCH) { attribute("material", "RC") },
            Triple("notes", Bump.PATCH) { note(Note.remark("Checked")) },
            Triple("unit", Bump.PATCH) {
                curves(IntensityMeasure.PGA, curves.map { it.convertTo(PhysicalUnit.INCH_PER_SECOND_SQUARED) })
            },
            Triple("D2.median", Bump.MINOR) {
                curves(IntensityMeasure.PGA, listOf(curves[0], lognormal(0.6000000001)))
            },
            Triple("lossRatios", Bump.MINOR) { lossRatios(LossRatios.of(0.1, 1.0)) },
            Triple("bounds", Bump.MINOR) { bounds(CurveBounds("range", curves, curves)) },
            Triple("limits.noDamage", Bump.MINOR) {
                model(base.model().withLimits(IntensityLimits(G.of(0.1), null, null)))
            },
            Triple("measure", Bump.MAJOR) { curves(IntensityMeasure.sa(1.0), curves) },
            Triple("states", Bump.MAJOR) { scale(DamageScale.of("two", "light", "heavy")) },
        )
        for ((field, bump, edit) in edits) {
            test("a change of $field is $bump") {
                val change = change(base, base.toBuilder().apply(edit).build())
                change.bump() shouldBe bump
                change.fields().first().name() shouldBe field
                change.effect().isPresent shouldBe (field == "D2.median" || field == "limits.noDamage")
            }
        }

        test("the same number in another unit is another curve") {
            val relabelled = stated(LognormalCurve(PhysicalUnit.METRE_PER_SECOND_SQUARED.of(0.3), 0.5), id = "B")
            change(other, relabelled).bump() shouldBe Bump.MINOR
        }

        test("a changed period is minor, as it converts SA to SD") {
            val (before, after) = listOf("0.4 s", "0.5 s").map { base.toBuilder().attribute("period", it).build() }
            change(before, after).bump() shouldBe Bump.MINOR
        }

        test("another spectrum under the same curves is minor, as it converts PGA to SD") {
            // At 48 m the base shear is at its floor on both grounds.
            val (rock, soil) = listOf(Ground.A, Ground.B).map {
                val rule = RiskUe.builder().spectrum(Eurocode8Spectrum.of(1, it, G.of(0.2))).reduction(5.85)
                    .period(PeriodFormula.ofHeight(0.075, 0.75)).height(PhysicalUnit.METRE.of(48.0)).overstrength(1.5)
                Typology.builder("T").rule(rule.build()).build()
            }
            rock.model() shouldBe soil.model()
            change(rock, soil).bump() shouldBe Bump.MINOR
        }

        test("the input behind a derived change is named") {
            val rule = RiskUe.builder().spectrum(
                Eurocode8Spectrum.of(1, Ground.C, G.of(0.2)),
            ).period(PeriodFormula.ofHeight(0.075, 0.75))
                .height(Quantity.parse("9 m")).reduction(3.9).overstrength(1.5).build()
            val frame = Typology.builder("F").rule(rule).build()
            val change = change(frame, frame.with(Inputs.NONE.with("height", "12 m")))
            change.inputs() shouldBe listOf(FieldChange("height", "9 m", "12 m"))
            change.summary() shouldBe "height: 9 m -> 12 m"
            change.fields().map { it.name() } shouldContain "D4.median"
        }

        test("an input that differs but moves no curve is not a cause") {
            // The fourth edition's modification factor is 1 on the plateau, where this low frame lies.
            val (before, after) = listOf("iran-2800", "iran-2800-strict").map {
                BuiltInCatalogs.get(it).get("T1-RC-L-V4")
            }
            change(before, after).inputs().map { it.name() } shouldBe listOf("modificationFactor", "modalMassRatio")
            change(before, after).causes() shouldBe listOf(FieldChange("modalMassRatio", "0.71", "0.75"))
        }

        test("a shifted median has its closed-form effect, 2Φ(ln(θ2/θ1)/2β) − 1 at √(θ1·θ2)") {
            // ln(θ2/θ1)/2β = 0.3, and Φ(0.3) = 0.6179114222.
            val effect = change(stated(lognormal(0.3)), stated(lognormal(0.3 * exp(0.3)))).effect().get()
            effect.difference() shouldBe (-0.2358228444 plusOrMinus 1e-9)
            effect.intensity().value().value() shouldBe (0.3 * sqrt(exp(0.3)) plusOrMinus 1e-6)
        }

        test("no level of a fine scan beats the reported effect, for any mix of families") {
            val random = Random(4)
            fun curve(): FragilityCurve = when (random.nextInt(3)) {
                0 -> lognormal(random.nextDouble(0.1, 1.0), random.nextDouble(0.1, 1.0))

                1 -> WeibullCurve(random.nextDouble(0.5, 9.0), random.nextDouble(0.8, 4.0), G)

                else -> TabulatedCurve(
                    DoubleArray(4) {
                        0.3 * it + random.nextDouble(0.01, 0.3)
                    },
                    DoubleArray(4) { random.nextDouble() }.sortedArray(),
                    G,
                )
            }
            repeat(150) {
                val (before, after) = List(2) { stated(curve(), curve()) }
                val effect = change(before, after).effect().get()
                after.evaluate(effect.intensity()).exceedance(effect.state()) shouldBe (effect.after() plusOrMinus 1e-7)
                val (older, newer) = List(2) { DoubleArray(2) }
                val scanned = (0..2000).maxOf { step ->
                    val level = 9.81 * exp(step / 200.0 - 7)
                    before.model().exceedanceSi(level, older)
                    after.model().exceedanceSi(level, newer)
                    maxOf(abs(newer[0] - older[0]), abs(newer[1] - older[1]))
                }
                scanned shouldBeLessThanOrEqual abs(effect.difference()) + 1e-6
            }
        }
    })
