package org.fragilis.derivation.campaign

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.damage.DamageThresholds
import org.fragilis.derivation.fitting.FitMethod
import org.fragilis.derivation.motion.SyntheticRecords
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.derivation.storey.Backbone
import org.fragilis.derivation.storey.Hysteresis
import org.fragilis.derivation.storey.Response.Outcome
import org.fragilis.derivation.storey.StoreyModel
import org.fragilis.derivation.storey.TimeIntegration
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.Quantity
import kotlin.math.exp
import kotlin.math.ln

class CampaignTest :
    FunSpec({
        fun q(text: String) = Quantity.parse(text)

        fun oscillator(yield: String) = StoreyModel.ofCapacity(
            q("0.5 s"),
            Backbone.of(q(yield), q("500 kN")),
            listOf(q("3 m")),
            Hysteresis.POST71_COLUMN,
        )

        val records by lazy {
            SyntheticRecords.matching(
                DesignSpectrum.parse("ec8:1:C:0.2g"),
                1,
            ).withDuration(q("6 s")).withScatter(0.3).generate(6)
        }
        val elastic = oscillator("2 m")
        val yielding = oscillator("1 cm").withCollapseDrift(q("3 %"))

        test("stripes of SD(T) give an elastic oscillator those displacements") {
            val results = Campaign.of(
                listOf(elastic),
                records,
            ).stripes(IntensityMeasure.sd(0.5), listOf(q("1 cm"), q("30 mm")))
            results.runs().map { it.intensity.value } shouldBe List(6) { listOf(1.0, 3.0) }.flatten()
            for (run in results.runs()) {
                run.response.roofDisplacement.si() / run.intensity.si() shouldBe (1.0 plusOrMinus 0.01)
            }
        }

        test("an incremental fit on an elastic oscillator has the median that the records' spectra give") {
            val drifts = Campaign.of(
                listOf(elastic, elastic),
                records,
            ).incremental(PGA, q("0.1 g"), q("0.7 g")).drifts()
            drifts.size() shouldBe 2 * 6 * 7
            val curve = FitMethod.IDA.rule(drifts, DamageThresholds.of(q("1 %"))).derive().model().curves()[0]
            val median =
                exp(records.map { ln(0.03 / it.spectrum(0.5).displacement(0).si() * it.pga().value) }.average())
            (curve as LognormalCurve).median.value shouldBe (median plusOrMinus 0.01 * median)
        }

        test("an incremental run stops at each record's first collapse") {
            val results = Campaign.of(listOf(yielding), records).incremental(PGA, q("0.1 g"), q("3 g"))
            results.runs(Outcome.COLLAPSED) shouldBe results.runs().groupBy { it.record }.values.map { it.last() }
        }

        test("a cloud runs the records as they are, and progress counts every pair in order") {
            val heard = mutableListOf<Pair<Int, Int>>()
            val results = Campaign.of(listOf(elastic, yielding), records).withProgress { done, total ->
                heard +=
                    done to total
            }.cloud(PGA)
            results.runs().map { it.response } shouldBe
                listOf(elastic, yielding).flatMap { records.map(it::timeHistory) }
            heard shouldBe (1..12).map { it to 12 }
        }

        test("the seed fixes which records each model takes") {
            fun drawn(seed: Long) = Campaign.of(List(5) { elastic }, records).withRecordsPerModel(2, seed).cloud(PGA)
                .runs().map { it.model to it.record }
            drawn(1).toSet().size shouldBe 10
            drawn(1) shouldBe drawn(1)
            drawn(1) shouldNotBe drawn(2)
        }

        test("runs that did not converge are refused until their meaning is chosen") {
            val results = Campaign.of(listOf(yielding), records).withIntegration(TimeIntegration(100, 1, 0))
                .stripes(PGA, listOf(q("0.01 g"), q("0.3 g")))
            results.runs(Outcome.NOT_CONVERGED).size shouldBe 6
            shouldThrow<InvalidInputException> { results.drifts() }.message shouldContain
                "6 of 12 runs did not converge, first model 1 under record 1 at PGA=0.3 g"
            results.leavingOutNotConverged().drifts().size() shouldBe 6
            results.countingNotConvergedAsCollapse().drifts().size() shouldBe 12
            results.leavingOutNotConverged().summary() shouldBe
                "12 time histories: 0 collapsed, 6 did not converge (left out)"
        }

        test("slips are refused before anything runs") {
            fun message(run: Campaign.() -> Any) =
                shouldThrow<InvalidInputException> { Campaign.of(listOf(elastic), records).run() }.message
            message { stripes(PGA, listOf(q("0.1"))) } shouldContain "has no unit"
            message { stripes(PGA, listOf(q("1 g"), q("9.81 m/s2"))) } shouldContain "repeat"
            message { incremental(PGA, q("1e-9 g"), q("1 g")) } shouldContain "past the limit"
            message { withRecordsPerModel(7, 1) } shouldContain "1 to 6 records"
        }
    })
