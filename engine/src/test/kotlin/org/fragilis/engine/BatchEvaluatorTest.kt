package org.fragilis.engine

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.engine.PhysicalUnit.G
import kotlin.math.abs
import kotlin.math.exp
import kotlin.math.max
import kotlin.random.Random

class BatchEvaluatorTest :
    FunSpec({
        fun model(vararg curves: FragilityCurve) =
            FragilityModel.of(IntensityMeasure.PGA, DamageScale.numbered(curves.size), curves.toList())

        fun batch(model: FragilityModel, vararg intensities: Double) =
            Array(model.scale().size()) { DoubleArray(intensities.size) }.also {
                BatchEvaluator.of(model).exceedanceSi(intensities, intensities.size, it)
            }

        test("lies within 1e-12 of the scalar path, with any family, limits and repair") {
            val random = Random(1)
            repeat(200) { case ->
                val curves =
                    Array<FragilityCurve>(random.nextInt(1, 6)) {
                        LognormalCurve(G.of(exp(random.nextDouble(-4.0, 1.0))), exp(random.nextDouble(-5.0, 1.0)))
                    }
                if (case % 5 == 0) curves[0] = TabulatedCurve(doubleArrayOf(0.1, 0.5), doubleArrayOf(0.2, 0.9), G)
                if (case % 7 == 0) curves[0] = ScaledCurve(curves[0], 0.4)
                if (case % 11 == 0) {
                    val levels = DoubleArray(9) { 0.3 * (it + case % 2) }
                    for (k in curves.indices) {
                        curves[k] =
                            TabulatedCurve(levels, DoubleArray(9) { random.nextDouble() }.sortedArray(), G)
                    }
                }
                val model =
                    model(*curves)
                        .withCrossingRepair(if (case % 2 == 0) CrossingRepair.RAISE else CrossingRepair.CAP)
                        .withLimits(
                            if (case % 3 ==
                                0
                            ) {
                                IntensityLimits(G.of(0.02), G.of(0.05), G.of(1.5))
                            } else {
                                IntensityLimits.NONE
                            },
                        )
                val intensities =
                    DoubleArray(1100) { exp(random.nextDouble(-4.0, 5.0)) } + model.scanLevelsSi() +
                        doubleArrayOf(0.0, -0.0, Double.MIN_VALUE, 1e-300, 1e300, Double.MAX_VALUE)
                val result = Array(curves.size) { DoubleArray(intensities.size) }
                val moved = BatchEvaluator.of(model).exceedanceSi(intensities, intensities.size, result)
                val one = DoubleArray(curves.size)
                var (worst, scalarMoved, ordered) = Triple(0.0, 0.0, true)
                intensities.forEachIndexed { i, x ->
                    scalarMoved = max(scalarMoved, model.exceedanceSi(x, one))
                    for (k in one.indices) {
                        worst = max(worst, abs(one[k] - result[k][i]))
                        ordered = ordered && result[k][i] in 0.0..(if (k == 0) 1.0 else result[k - 1][i])
                    }
                }
                worst shouldBeLessThan 1e-12
                ordered shouldBe true
                moved shouldBe (scalarMoved plusOrMinus 1e-12)
            }
        }

        test("an intensity of 0 damages nothing") {
            batch(model(LognormalCurve(G.of(1e-6), 5.0)), 0.0)[0][0] shouldBe 0.0
        }

        test("refuses what the scalar path refuses") {
            val crossing = model(LognormalCurve(G.of(0.2), 0.2), LognormalCurve(G.of(0.3), 0.9))
            for (bad in listOf(-1.0, Double.NaN, Double.POSITIVE_INFINITY)) {
                shouldThrow<InvalidInputException> { batch(crossing, 1.0, bad) }.message shouldContain
                    "must be 0 or more"
            }
            shouldThrow<InvalidInputException> {
                batch(crossing.withCrossingRepair(CrossingRepair.REJECT), 3.0, 0.5)
            }.message shouldContain
                "the curves cross"
            shouldThrow<InvalidInputException> {
                BatchEvaluator.of(crossing).exceedanceSi(DoubleArray(3), 3, arrayOf(DoubleArray(3)))
            }
        }
    })
