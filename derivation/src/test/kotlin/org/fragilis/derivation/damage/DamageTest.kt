package org.fragilis.derivation.damage

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.Quantity

private fun q(text: String) = Quantity.parse(text)

private fun fit(vararg points: Pair<Int, Int>) = BilinearFit.equalEnergy(
    points.map { PhysicalUnit.CENTIMETRE.of(it.first.toDouble()) },
    points.map { PhysicalUnit.KILONEWTON.of(it.second.toDouble()) },
)

/** Expected values are worked from the formulas, as the comments show. */
class DamageTest :
    FunSpec({
        test("the bilinear fit keeps the energy") {
            // E = 80 + 360 + 400 = 840 kN·cm, so Dy = 2·(10 - 840/100).
            val fit = fit(0 to 0, 2 to 80, 6 to 100, 10 to 100)
            fit.yieldDisplacement().value() shouldBe (3.2 plusOrMinus 1e-12)
            fit.yieldForce() shouldBe q("100 kN")
            fit.ductility() shouldBe (3.125 plusOrMinus 1e-12)
        }

        test("a softening curve ends where it has lost a fifth of its strength") {
            // 80 kN is reached at 8 cm; E = 100 + 400 + 180.
            val fit = fit(2 to 100, 6 to 100, 10 to 60, 20 to 10)
            fit.ultimateDisplacement().value() shouldBe (8.0 plusOrMinus 1e-12)
            fit.ultimateForce().value() shouldBe (80.0 plusOrMinus 1e-12)
            fit.yieldDisplacement().value() shouldBe (2.4 plusOrMinus 1e-12)
        }

        test("a curve that never yields, or runs backwards, has no fit") {
            shouldThrow<InvalidInputException> { fit(1 to 10, 2 to 20) }.message shouldContain "until it yields"
            shouldThrow<InvalidInputException> { fit(2 to 10, 1 to 20) }.message shouldContain "point 2"
        }

        test("Park-Ang adds displacement and energy, with the smaller of Fy and Fu, and is never negative") {
            fun index(ultimate: String) = ParkAng.of(BilinearFit(q("2 cm"), q("100 kN"), q("10 cm"), q(ultimate)))
            // 4/8 + 0.15·4/(100·0.1), then with 80 kN.
            index("120 kN").index(q("6 cm"), q("4 kNm")) shouldBe (0.56 plusOrMinus 1e-12)
            index("80 kN").index(q("60 mm"), q("4 kNm")) shouldBe (0.575 plusOrMinus 1e-12)
            index("80 kN").index(q("1 cm"), q("0 kNm")) shouldBe 0.0
        }

        test("named scales hold the drifts of Folić and Čokić (2021, Table 2) and Masi et al. (2015)") {
            fun drifts(name: String) = DamageThresholds.named(name).values().map { it.valueIn(PhysicalUnit.PERCENT) }
            drifts("HAZUS") shouldBe listOf(0.333, 0.6, 1.533, 4.0)
            drifts("Vision 2000") shouldBe listOf(0.2, 0.5, 1.533, 4.0)
            drifts("fema356") shouldBe listOf(1.0, 2.0, 4.0)
            drifts("ems98-ante71") shouldBe listOf(0.1, 0.25, 0.5, 1.0, 1.5)
            drifts("ems98-post71") shouldBe listOf(0.1, 0.25, 0.5, 1.0, 2.5)
            DamageThresholds.VISION_2000.caveat().get() shouldContain "may be a slip"
            shouldThrow<InvalidInputException> { DamageThresholds.named("hazos") }.message shouldContain
                "did you mean 'hazus'"
        }

        test("a demand on a threshold is in that state, in any unit") {
            DamageThresholds.HAZUS.stateAt(q("0.00333")) shouldBe "slight"
            DamageThresholds.HAZUS.stateAt(q("0.3 %")) shouldBe "none"
            DamageThresholds.PARK_ANG.stateAt(q("1.2")) shouldBe "complete"
        }

        test("Eurocode 8 states lie at the paper's 0.156, 0.2 and 0.347 g") {
            DamageThresholds.eurocode8(q("0.2 g")) { it }.values() shouldBe
                listOf(q("0.156 g"), q("0.2 g"), q("0.347 g"))
        }

        test("thresholds must rise") {
            shouldThrow<InvalidInputException> { DamageThresholds.of(q("1 %"), q("0.005")) }.message shouldContain
                "must rise"
        }
    })
