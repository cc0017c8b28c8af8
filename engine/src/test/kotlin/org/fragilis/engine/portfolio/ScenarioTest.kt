package org.fragilis.engine.portfolio

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThanOrEqual
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.engine.CrossingRepair
import org.fragilis.engine.DamageDistribution
import org.fragilis.engine.DamageScale
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.risk.AnnualRisk
import org.fragilis.engine.risk.HazardCurve
import org.fragilis.engine.risk.HazardIntegration
import kotlin.math.cos
import kotlin.math.pow
import kotlin.math.sin
import kotlin.random.Random

/** A random portfolio astride the date line, under a field with missing rows. */
private class RandomCase(seed: Int) {
    private val random = Random(seed)

    private fun place() = Location(
        listOf(179.9, -180.0).random(random) + random.nextDouble(0.1),
        60 + random.nextDouble(0.1),
    )

    val sites = List(60) { place() }
    val shaking = sites.map { List(7) { if (random.nextInt(4) == 0) 0.0 else random.nextDouble(12.0) } }
    private val curves =
        List(4) { List(4) { k -> (k + 1) * random.nextDouble(0.1, 0.2) to random.nextDouble(0.3, 0.8) } }
    private val mixes = List(400) { Triple(random.nextInt(4), random.nextInt(4), listOf(1.0, 0.3).random(random)) }

    val exposure: Exposure =
        Exposure.builder(listOf("zone")).run {
            repeat(mixes.size) {
                add("a$it", place(), random.nextDouble(20.0), random.nextDouble(1e6), listOf("z${it % 3}"))
            }
            build()
        }

    val field: GroundMotionField =
        GroundMotionField.builder(listOf(PGA)).run {
            for (event in 0..6) {
                for (site in sites.indices.shuffled(random)) {
                    shaking[site][event].let {
                        if (it >
                            0
                        ) {
                            addSi(site, event, it)
                        }
                    }
                }
            }
            build(sites, List(7) { "$it" })
        }

    fun portfolio(medianFactor: Double = 1.0, repair: CrossingRepair = CrossingRepair.RAISE): Portfolio {
        val models =
            curves.map { states ->
                val lognormals = states.map { (median, beta) ->
                    LognormalCurve(PhysicalUnit.G.of(median * medianFactor), beta)
                }
                FragilityModel.of(PGA, DamageScale.numbered(4), lognormals).withCrossingRepair(repair)
            }
        return Portfolio.of(exposure, { asset ->
            val (a, b, weight) = mixes[asset.id().drop(1).toInt()]
            listOf(TypologyShare("T$a", models[a], weight), TypologyShare("T$b", models[b], 1 - weight))
        }, { "" })
    }

    /** By the haversine formula, over every site. */
    fun nearest(asset: Asset): Int {
        val at = asset.location().get()
        return sites.indices.minBy {
            val (a, b) = Math.toRadians(at.latitude()) to Math.toRadians(sites[it].latitude())
            sin((a - b) / 2).pow(2) +
                cos(a) * cos(b) * sin(Math.toRadians(at.longitude() - sites[it].longitude()) / 2).pow(2)
        }
    }
}

class ScenarioTest :
    FunSpec({
        fun near(value: Double) = value plusOrMinus 1e-10 * (1 + value)

        fun numbers(damage: ExpectedDamage) =
            damage.buildingsByState().values + damage.loss().asDouble + damage.meanDamageIndex()

        test("each asset and each event is what the scalar path gives at the nearest site") {
            val case = RandomCase(1)
            val portfolio = case.portfolio()
            val scenario = Scenario.run(portfolio, case.field)
            val eventLosses = DoubleArray(7)
            val eventCollapses = DoubleArray(7)
            case.exposure.assets().forEachIndexed { i, asset ->
                val shares = portfolio.shares(i)
                val byEvent =
                    case.shaking[case.nearest(asset)].map { x ->
                        val parts = shares.map { it.model().evaluate(PGA.at(PhysicalUnit.G.fromSi(x))) }
                        DamageDistribution.mix(parts, *shares.map { it.weight() }.toDoubleArray())
                    }
                byEvent.forEachIndexed { event, damage ->
                    eventLosses[event] += asset.value().asDouble * damage.lossRatio().asDouble
                    eventCollapses[event] += asset.buildings() * damage.probability("D4")
                }
                val mean = DamageDistribution.mean(byEvent)
                val result = scenario.damage().of(i)
                mean.probabilities().forEach { (state, p) ->
                    result.buildingsIn(state) shouldBe
                        near(p * asset.buildings())
                }
                result.lossRatio().asDouble shouldBe near(mean.lossRatio().asDouble)
                result.meanDamageIndex() shouldBe near(mean.meanDamageIndex())
            }
            scenario.byEvent().values.forEachIndexed { event, damage ->
                damage.loss().asDouble shouldBe near(eventLosses[event])
                damage.buildingsIn("D4") shouldBe near(eventCollapses[event])
            }
        }

        test("totals by tag and by event add up to the total, and the most endangered come first") {
            val scenario = RandomCase(2).run { Scenario.run(portfolio(), field) }
            val damage = scenario.damage()
            damage.byTag("Zone").values.sumOf { it.loss().asDouble } shouldBe near(damage.total().loss().asDouble)
            numbers(damage.total()).forEachIndexed { i, total ->
                scenario.byEvent().values.map { numbers(it)[i] }.average() shouldBe
                    near(total)
            }
            damage.mostEndangered(5) shouldBe
                damage.assets().indices.sortedByDescending { damage.of(it).meanDamageIndex().toFloat() }.take(5)
        }

        test("no digit depends on the number of threads") {
            val case = RandomCase(3)
            val results =
                listOf(1, 2, 7).map { threads ->
                    val scenario = Scenario.run(
                        case.portfolio(),
                        case.field,
                        PortfolioOptions.DEFAULT.withThreads(threads),
                    )
                    (
                        case.exposure.assets().indices.map(
                            scenario.damage()::of,
                        ) + scenario.byEvent().values
                        ).map(::numbers)
                }
            results.distinct().size shouldBe 1
        }

        test("doubling every median never raises the loss") {
            for (seed in 1..10) {
                val case = RandomCase(seed)
                val repair = if (seed % 2 == 0) CrossingRepair.RAISE else CrossingRepair.CAP
                val (weak, strong) = listOf(1.0, 2.0).map {
                    Scenario.run(case.portfolio(it, repair), case.field).damage()
                }
                for (i in weak.assets().indices) {
                    strong.of(i).loss().asDouble shouldBeLessThanOrEqual
                        weak.of(i).loss().asDouble
                }
            }
        }

        test("progress rises to 1, and a failure on any thread reaches the caller") {
            val case = RandomCase(4)
            val heard = mutableListOf<Double>()
            Scenario.run(case.portfolio(), case.field, PortfolioOptions.DEFAULT.withProgress { heard += it })
            heard shouldBe heard.sorted()
            heard.last() shouldBe 1.0
            shouldThrow<InvalidInputException> {
                Scenario.run(case.portfolio(repair = CrossingRepair.REJECT), case.field)
            }.message shouldContain
                "the curves cross"
        }

        test("an exposure's risk is the weighted risk of its typologies at the nearest site") {
            val case = RandomCase(5)
            val portfolio = case.portfolio()
            val curves = case.sites.indices.map {
                HazardCurve.of(PGA, PhysicalUnit.G, doubleArrayOf(0.01, 3.0), doubleArrayOf(0.1 + it, 1e-6))
            }
            val sites = case.sites.zip(curves) { at, curve -> HazardSite(at, listOf(curve)) }
            val risk = PortfolioRisk.run(portfolio, sites, 30.0, HazardIntegration.LOGLOG, PortfolioOptions.DEFAULT)
            case.exposure.assets().take(40).forEachIndexed { i, asset ->
                fun mixed(of: (AnnualRisk) -> Double) = portfolio.shares(i).sumOf {
                    it.weight() * of(AnnualRisk.of(it.model(), curves[case.nearest(asset)]))
                }
                risk.annualRates(i).getValue("D3") shouldBe near(mixed { it.annualRate("D3") })
                risk.probabilities(i).getValue("none") shouldBe near(mixed { it.probabilities(30.0).getValue("none") })
                risk.damage().of(i).buildingsIn("D2") shouldBe
                    near(asset.buildings() * mixed { it.probabilities(30.0).getValue("D2") })
                risk.damage().of(i).loss().asDouble shouldBe
                    near(asset.value().asDouble * mixed { it.averageAnnualLossRatio().asDouble })
            }
        }
    })
