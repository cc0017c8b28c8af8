package org.fragilis.catalog

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import org.fragilis.derivation.campaign.Campaign
import org.fragilis.derivation.capacity.BackAnalysis
import org.fragilis.derivation.capacity.RiskUeCapacity
import org.fragilis.derivation.damage.DamageThresholds
import org.fragilis.derivation.fitting.FitMethod
import org.fragilis.derivation.frame.Concrete
import org.fragilis.derivation.frame.Section
import org.fragilis.derivation.frame.Steel
import org.fragilis.derivation.motion.SyntheticRecords
import org.fragilis.derivation.sampling.RandomVariable
import org.fragilis.derivation.spectrum.Ground
import org.fragilis.derivation.storey.Hysteresis
import org.fragilis.dsl.MPa
import org.fragilis.dsl.catalog
import org.fragilis.dsl.eurocode8
import org.fragilis.dsl.g
import org.fragilis.dsl.kNpm
import org.fragilis.dsl.latinHypercube
import org.fragilis.dsl.m
import org.fragilis.dsl.mm
import org.fragilis.dsl.percent
import org.fragilis.dsl.rcFrame
import org.fragilis.dsl.s
import org.fragilis.engine.IntensityMeasure.PGA

class StructuralCatalogTest :
    FunSpec({
        fun bytes(seed: Long, threads: Int): String {
            val section = Section.of(300.mm, 300.mm).bars(3, 16.mm).links(8.mm, 150.mm)
            val models = latinHypercube(6, seed, RandomVariable.normal("fy", 400.MPa, 40.MPa)).map { building ->
                rcFrame(Concrete.mander(25.MPa), Steel.of(building["fy"])) {
                    bays(2, 4.m)
                    repeat(2) { storey(3.m, section, section, 25.kNpm) }
                    hysteresis(Hysteresis.POST71_COLUMN)
                }
            }
            val records = SyntheticRecords.matching(
                eurocode8(1, Ground.C, 0.2.g),
                seed,
            ).withDuration(6.s).withScatter(0.3)
            val results = Campaign.of(models, records.generate(8)).withRecordsPerModel(4, seed).withThreads(threads)
                .incremental(PGA, 0.1.g, 1.g)
            val curves = models.map { it.pushover(6.percent).capacity() }
            return CatalogYaml.toText(
                catalog("frames", "1.0.0") {
                    typology("dynamic") { rule(FitMethod.IDA.rule(results.drifts(), DamageThresholds.FEMA_356)) }
                    typology("static") { rule(BackAnalysis.on(1, Ground.C).rule(curves)) }
                    typology("single") { rule(RiskUeCapacity.rule(curves[0])) }
                },
            )
        }

        test("the same seed gives the same catalog bytes on one thread and on two") {
            val one = bytes(seed = 1, threads = 1)
            bytes(seed = 1, threads = 2) shouldBe one
            bytes(seed = 2, threads = 2) shouldNotBe one
        }

        test("once stored, only the rule on a bilinear capacity can be applied without its source") {
            val stored = CatalogYaml.read(bytes(seed = 1, threads = 2).toByteArray(), "frames.yaml")
            val rules = stored.typologies().map { it.derivation().get().rule() }
            rules.map { it.method().isPresent } shouldBe listOf(false, false, true)
            rules[2].derive().model().rounded() shouldBe stored.typologies()[2].model()
        }
    })
