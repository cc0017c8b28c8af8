package org.fragilis.engine

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeBetween
import io.kotest.matchers.doubles.shouldBeGreaterThanOrEqual
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import io.kotest.property.Arb
import io.kotest.property.PropTestConfig
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import org.fragilis.engine.IntensityMeasure.PGA
import org.fragilis.engine.PhysicalUnit.CENTIMETRE
import org.fragilis.engine.PhysicalUnit.G
import org.fragilis.engine.PhysicalUnit.SECOND
import java.io.ByteArrayOutputStream
import java.io.ObjectInputStream
import java.io.ObjectOutputStream
import kotlin.math.PI
import kotlin.math.pow
import kotlin.math.sqrt

/** A model that gives exactly these exceedances at 1 g. */
private fun modelOf(vararg exceedances: Double) = FragilityModel.of(
    PGA,
    DamageScale.numbered(exceedances.size),
    exceedances.map { TabulatedCurve(doubleArrayOf(1.0), doubleArrayOf(it), G) },
)

private fun FragilityModel.at(g: Double = 1.0) = evaluate(PGA.at(G.of(g)))

private val models: Arb<FragilityModel> = arbitrary { source ->
    val random = source.random
    val curves = List(random.nextInt(1, 7)) { families.values.random(random)(random) }
    FragilityModel.of(PGA, DamageScale.numbered(curves.size), curves)
        .withCrossingRepair(listOf(CrossingRepair.RAISE, CrossingRepair.CAP).random(random))
}

class FragilityModelTest :
    FunSpec({
        test("probabilities lie in 0..1 and sum to 1, and exceedance never falls, however the curves cross") {
            checkAll(PropTestConfig(seed = 2, iterations = 300), models) { model ->
                val results = (-30..10).map { model.at(10.0.pow(it / 10.0)) }
                for (damage in results) {
                    damage.probabilities().values.forEach { it.shouldBeBetween(0.0, 1.0, 0.0) }
                    damage.probabilities().values.sum() shouldBe (1.0 plusOrMinus 1e-14)
                }
                results.zipWithNext { weaker, stronger ->
                    model.scale().stateNames().forEach {
                        stronger.exceedance(it) shouldBeGreaterThanOrEqual weaker.exceedance(it)
                    }
                }
            }
        }

        test("a model survives Java serialization") {
            checkAll(PropTestConfig(seed = 3, iterations = 30), models) { model ->
                val bytes = ByteArrayOutputStream().also { ObjectOutputStream(it).writeObject(model) }.toByteArray()
                ObjectInputStream(bytes.inputStream()).readObject() shouldBe model
            }
        }

        test("index, loss and its spread match a case worked by hand") {
            val damage = modelOf(0.8, 0.5, 0.2, 0.1).at()
            damage.probabilities().keys.toList() shouldBe listOf("none", "D1", "D2", "D3", "D4")
            damage.meanDamageIndex() shouldBe ((0.3 + 2 * 0.3 + 3 * 0.1 + 4 * 0.1) / 4 plusOrMinus 1e-14)
            // 0.3·0.02 + 0.3·0.1 + 0.1·0.5 + 0.1·1, and the same with each ratio squared.
            damage.lossRatio().asDouble shouldBe (0.186 plusOrMinus 1e-14)
            damage.lossRatioCov().asDouble shouldBe (sqrt(0.12812 - 0.186 * 0.186) / 0.186 plusOrMinus 1e-12)
            modelOf(0.9, 0.8, 0.5, 0.2, 0.1).at().lossRatio().isPresent shouldBe false
        }

        test("crossing curves are raised, capped or refused, and the result says so") {
            val model = modelOf(0.3, 0.5)
            model.at().exceedances().values.toList() shouldBe listOf(0.5, 0.5)
            model.at().notices().single() shouldContain "moved a probability by 0.2"
            model.withCrossingRepair(CrossingRepair.CAP).at().exceedances().values.toList() shouldBe listOf(0.3, 0.3)
            shouldThrow<InvalidInputException> { model.withCrossingRepair(CrossingRepair.REJECT).at() }
            model.crossings().single().excess shouldBe (0.2 plusOrMinus 1e-12)
            modelOf(0.3, 0.3005).at().notices() shouldBe emptyList()
        }

        test("a mix's loss is the weighted sum of each part's own loss") {
            val cheap = modelOf(1.0).let { it.withScale(it.scale().withLossRatios(LossRatios.of(0.1))) }.at()
            val dear = modelOf(0.5).let { it.withScale(it.scale().withLossRatios(LossRatios.of(1.0))) }.at()
            val mix = DamageDistribution.mix(listOf(cheap, dear), 0.25, 0.75)
            mix.exceedance("D1") shouldBe 0.625
            mix.lossRatio().asDouble shouldBe (0.25 * 0.1 + 0.75 * 0.5 plusOrMinus 1e-15)
            shouldThrow<InvalidInputException> { DamageDistribution.mix(listOf(cheap, dear), 0.5, 0.6) }
        }

        test("merged states add their probabilities") {
            val merged = modelOf(0.9, 0.8, 0.5, 0.2, 0.1).at().merge("D4", "D5")
            merged.probability("D4+D5") shouldBe (0.2 plusOrMinus 1e-15)
            merged.scale().size() shouldBe 4
        }

        test("limits cut off and clamp the intensity") {
            val model = modelOf(1.0).withLimits(IntensityLimits(G.of(0.1), G.of(0.3), G.of(0.8)))
            listOf(0.1 to 0.0, 0.2 to 0.3, 0.5 to 0.5, 2.0 to 0.8).forEach { (g, p) ->
                model.at(g).exceedance("D1") shouldBe (p plusOrMinus 1e-14)
            }
        }

        test("measures are equal however they are spelt, and another one is refused by name") {
            listOf("SA(1)", "sa(1.00)", "Sa(1.0s)").map(IntensityMeasure::parse).distinct() shouldBe
                listOf(IntensityMeasure.sa(1.0))
            IntensityMeasure.sa(1.0) shouldNotBe IntensityMeasure.sd(1.0)
            shouldThrow<InvalidInputException> { modelOf(0.5).evaluate(Intensity.parse("SA(1)=1g")) }.message shouldBe
                "the curves take PGA, but the intensity is SA(1.0); give PGA in g"
        }

        test("the elastic conversion is Sa·T²/4π², and says that it was made") {
            val sd = Conversions.elastic(Intensity.parse("SA(0.5)=300cm/s2"))
            sd.value().valueIn(CENTIMETRE) shouldBe (300 * 0.25 / (4 * PI * PI) plusOrMinus 1e-12)
            sd.conversion().get() shouldContain "elastic"
        }

        test("N2 is elastic up to yield and past Tc, and Sdy·((q − 1)·Tc/T + 1) otherwise") {
            fun spectrum(corner: Double) = object : ResponseSpectrum {
                override fun accelerationSi(period: Double) = if (period == 0.0) 1.0 else 2.5

                override fun cornerPeriod() = SECOND.of(corner)
            }
            val sdy = 0.5 * 981 * 0.09 / (4 * PI * PI) // Say = 0.5 g at T = 0.3 s
            val capacity = BilinearCapacity(CENTIMETRE.of(sdy), G.of(0.5), CENTIMETRE.of(10.0), G.of(0.6))
            fun sd(pga: Double, corner: Double) = Conversions.n2(PGA.at(G.of(pga)), spectrum(corner), capacity).value()
            sd(0.1, 0.6).value shouldBe (0.5 * sdy plusOrMinus 1e-12)
            sd(0.6, 0.6).value shouldBe (5 * sdy plusOrMinus 1e-12)
            sd(0.6, 0.2).value shouldBe (3 * sdy plusOrMinus 1e-12)
        }
    })
