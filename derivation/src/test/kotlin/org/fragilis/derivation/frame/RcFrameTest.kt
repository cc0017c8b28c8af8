package org.fragilis.derivation.frame

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.doubles.plusOrMinus
import io.kotest.matchers.doubles.shouldBeGreaterThan
import io.kotest.matchers.doubles.shouldBeLessThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.derivation.motion.SyntheticRecords
import org.fragilis.derivation.spectrum.DesignSpectrum
import org.fragilis.derivation.storey.FailureMode
import org.fragilis.derivation.storey.Hysteresis
import org.fragilis.derivation.storey.Response
import org.fragilis.derivation.storey.StoreyModel
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.Quantity
import kotlin.random.Random

class RcFrameTest :
    FunSpec({
        fun q(text: String) = Quantity.parse(text)

        fun section(width: Int, depth: Int, bars: Int, diameter: Int, spacing: Int = 100) =
            Section.of(q("$width mm"), q("$depth mm")).bars(bars, q("$diameter mm")).links(q("8 mm"), q("$spacing mm"))

        infix fun Double.isWithinOnePercentOf(expected: Double) = this shouldBe (expected plusOrMinus 0.01 * expected)

        val concrete = Concrete.mander(q("25 MPa"))
        val steel = Steel.of(q("400 MPa"))
        val bond = Bond(q("5 MPa"), q("2.5 MPa"))
        val beam = section(400, 600, 7, 20, 75)
        val infill = Infill(q("200 mm"), q("1.5 MPa"), q("1500 MPa"))

        fun frame(vararg storeys: FrameStorey) =
            storeys.fold(RcFrame.of(concrete, steel).bays(2, q("5 m")), RcFrame::storey)

        fun storey(column: Section, girder: Section = beam) = FrameStorey.of(q("3 m"), column, girder, q("25 kN/m"))

        fun twoStoreys(column: Section) = frame(storey(column), storey(column)).bond(bond).build()

        /** The roof drift at which a cyclic pushover has lost a fifth of its strength. */
        fun failureDrift(model: StoreyModel): Double {
            val curve = model.cyclicPushover(List(20) { q("${0.25 * (it + 1)} %") }).curve()
            val shears = curve.baseShearsSi()
            return curve.displacementsSi()[shears.indexOfLast { it >= 0.8 * shears.max() }] / 6
        }

        test("concrete follows its formula, worked by hand") {
            // f'c = 25: r = 2, so at x = 2 the stress is 25·2·2/(1 + 4).
            concrete.stressAt(0.004).value shouldBe (20.0 plusOrMinus 1e-9)
            // f'c = 9: r = 10/7 and α = (32/38)^0.45 = 0.92558, so 9·2·r/(3/7 + 2^1.32226) = 8.779.
            Concrete.lowStrength(q("9 MPa")).stressAt(0.004).value shouldBe (8.779 plusOrMinus 0.001)
        }

        test("a 300 x 500 mm beam with three 20 mm bars a face matches a hand calculation") {
            // d = 465, d' = 35, As = 942 mm², n = 8. Cracked elastic: 150·c² + 7·942·(c − 35) = 8·942·(465 − c), c = 117.6.
            // At yield, φ = 0.002/347.4; the concrete gives 298.6 kN at c/3 and the top bars 78.4 kN: M = 160.9 kNm.
            // Mander's curve is 10 % under the elastic line at the top fibre, which deepens c by about 2 %.
            val result = section(
                300,
                500,
                3,
                20,
                300,
            ).momentCurvature(concrete, Steel.of(q("400 MPa"), q("400 MPa"), q("7.5 %")), q("0 kN"))
            result.firstYield.moment.value isWithinOnePercentOf 160.9
            result.firstYield.curvaturePerMetre isWithinOnePercentOf 0.002 / 0.3474
            // Stress block: 0.85·25·300·0.85·c + 942·(600·(c − 35)/c − 21.25) = 377,000 gives c = 46.9 and M = 165.8 kNm.
            result.nominal.moment.value isWithinOnePercentOf 165.8
        }

        test("a column under axial load matches the stress block") {
            // 400 x 400, three 20 mm bars a face, 800 kN. Both faces yield, so a = (800 + 20)/(0.85·25·0.4) = 96.5 mm and
            // M = 820·(0.2 − 0.0482) + (2·377 − 20)·0.165 = 245.6 kNm. The block's 0.85 is not in Mander's curve: allow 3 %.
            val result = section(
                400,
                400,
                3,
                20,
                300,
            ).momentCurvature(concrete, Steel.of(q("400 MPa"), q("400 MPa"), q("7.5 %")), q("800 kN"))
            result.nominal.moment.value shouldBe (245.6 plusOrMinus 0.03 * 245.6)
        }

        test("slip and shear strength follow their formulas, worked by hand") {
            bond.slip(steel, q("20 mm"), q("400 MPa")).value shouldBe (0.4 plusOrMinus 1e-9)
            // Eh = 60/0.073 MPa: 0.4 + 30·400·20/(4·200000·2.5) + 900·20/(8·821.92·2.5).
            bond.slip(steel, q("20 mm"), q("430 MPa")).value shouldBe (0.4 + 0.12 + 1.095 plusOrMinus 1e-9)
            // 100.53·400·365/200 + 2.5/3·√(1 + 1,200,000/400,000)·128,000 N.
            section(400, 400, 3, 20, 200).shearStrength(concrete, steel, q("1200 kN"), q("1095 mm")).value shouldBe
                (73.388 + 213.333 plusOrMinus 0.001)
        }

        test("a portal has the strength of four hinges and the stiffness of slope-deflection") {
            val plastic = Steel.of(q("400 MPa"), q("400 MPa"), q("7.5 %"))
            val column = section(300, 300, 3, 16)
            val portal = RcFrame.of(concrete, plastic).bays(1, q("5 m")).storey(storey(column)).build()
            val spring = portal.storeys()[0].backbone
            val hinge = column.momentCurvature(concrete, plastic, q("62.5 kN"))
            spring.strength().value isWithinOnePercentOf 4 * hinge.nominal.moment.value / 2.4

            fun rigidity(state: MomentCurvature.Point, span: Double, bar: Int) =
                state.moment.si() / state.curvaturePerMetre / Math.pow(1 + 0.022 * 400 * bar / 1000 / span, 2.0)
            val ei = rigidity(hinge.firstYield, 1.2, 16)
            val beamEi = rigidity(beam.momentCurvature(concrete, plastic, q("0 kN")).firstYield, 2.35, 20)
            // The joint's spring, with rigid ends on the beam and on the column, over EI/h.
            val r = 6 * beamEi / 4.7 * Math.pow(5 / 4.7, 2.0) * Math.pow(2.4 / 3, 2.0) * 2.4 / ei
            spring.stiffness().si() isWithinOnePercentOf 2 * 12 * ei / Math.pow(2.4, 3.0) * (1 + r) / (4 + r)
            portal.storeys()[0].mass.value shouldBe (125 / 9.81 plusOrMinus 1e-9)
        }

        test("uncracked under a stiff beam, a portal starts with 24·Ec·I/h³ and keeps its strength") {
            val portal = RcFrame.of(
                concrete,
                steel,
            ).bays(1, q("5 m")).storey(storey(section(300, 300, 3, 16), section(2000, 1000, 9, 25)))
            val cracked = portal.build().storeys()[0].backbone
            val whole = portal.uncracked().build().storeys()[0].backbone
            whole.stiffness().si() isWithinOnePercentOf 24 * 25e9 * 6.75e-4 / 8
            whole.strength().si() isWithinOnePercentOf cracked.strength().si()
        }

        test("after pull-out, columns keep the moment of rocking, N·(h − N/(0.85·f'c·b))/2") {
            val portal = RcFrame.of(concrete, steel).bays(1, q("5 m")).bond(bond)
                .storey(storey(section(300, 300, 3, 16).anchorage(q("160 mm")))).build().storeys()[0].backbone
            val loose = portal.failures().getValue(FailureMode.COLUMN_FLEXURE)
            portal.shearAt(loose).value isWithinOnePercentOf 4 * 62.5 * (0.3 - 62.5 / (0.85 * 25000 * 0.3)) / 2 / 2.4
        }

        test("an infill adds the strength of Mainstone's strut, worked by hand") {
            // 4.7 x 2.4 m, θ = 27.05°, Ic = 6.75e-4 m⁴: λh = 3.320, w = 0.5714 m, and 1500·0.2·w·cos θ = 152.7 kN a bay.
            val bare = storey(section(300, 300, 3, 16))
            val filled = frame(bare.withInfill(infill)).build().storeys()[0].backbone
            val crushing = filled.failures().getValue(FailureMode.INFILL_CRUSHING)
            filled.shearAt(crushing).value - frame(bare).build().storeys()[0].backbone.shearAt(crushing).value shouldBe
                (2 * 152.7 plusOrMinus 0.2)
        }

        test("short anchorage gives a weak, falling envelope, named pull-out") {
            val column = section(300, 300, 3, 16)
            val sound = twoStoreys(column)
            val short = twoStoreys(column.anchorage(q("160 mm")))
            sound.pushover(q("6 %")).failureModes() shouldBe listOf(FailureMode.COLUMN_FLEXURE)
            short.pushover(q("6 %")).failureModes().first() shouldBe FailureMode.COLUMN_PULL_OUT
            short.storeys()[0].backbone.strength().si() shouldBeLessThan
                0.7 * sound.storeys()[0].backbone.strength().si()
            failureDrift(short) shouldBeLessThan failureDrift(sound) / 2
        }

        test("wide links give a falling envelope, named shear") {
            val close = twoStoreys(section(300, 350, 4, 20, 75))
            val wide = twoStoreys(section(300, 350, 4, 20, 400))
            close.pushover(q("6 %")).failureModes().first() shouldBe FailureMode.COLUMN_FLEXURE
            wide.pushover(q("6 %")).failureModes() shouldBe listOf(FailureMode.COLUMN_SHEAR)
            failureDrift(wide) shouldBeLessThan failureDrift(close) / 2
            FailureMode.COLUMN_PULL_OUT.toString() shouldBe "column pull-out"
        }

        test("weak beams fail before strong columns") {
            val storey = storey(section(500, 500, 4, 20), section(250, 400, 2, 14))
            frame(storey, storey, storey).build().storeys()[1].backbone.failures().keys shouldBe
                setOf(FailureMode.BEAM_FLEXURE)
        }

        test("a frame without ground-floor infills concentrates its drift there") {
            val bare = storey(section(300, 300, 3, 16))
            val filled = bare.withInfill(infill)
            val record = SyntheticRecords.matching(DesignSpectrum.parse("ec8:1:C:0.12g"), 1).generate(1)[0]
            fun share(ground: FrameStorey): Double {
                val response = frame(ground, filled, filled, filled).build().timeHistory(record)
                response.outcome shouldBe Response.Outcome.COMPLETED
                return response.peakDrifts[0].si() / response.peakDrifts.sumOf { it.si() }
            }
            share(bare) shouldBeGreaterThan 0.85
            share(filled) shouldBeLessThan 0.6
            frame(bare, filled, filled, filled).build().pushover(q("1 %")).criticalStorey() shouldBe 1
        }

        test("copies and frames alongside add their masses and strengths") {
            val storey = storey(section(300, 300, 3, 16))
            val one = frame(storey).build()
            for (two in listOf(frame(storey).copies(2).build(), one.alongside(one))) {
                two.period().si() shouldBe (one.period().si() plusOrMinus 1e-9)
                two.storeys()[0].backbone.strength().si() shouldBe
                    (2 * one.storeys()[0].backbone.strength().si() plusOrMinus 1e-6)
            }
        }

        test("random frames give models whose pushovers and time histories converge") {
            val random = Random(1)
            val record = SyntheticRecords.matching(
                DesignSpectrum.parse("ec8:1:C:0.2g"),
                2,
            ).withDuration(q("8 s")).generate(1)[0]
            fun any(depths: IntRange) = section(
                300,
                depths.random(random),
                (2..4).random(random),
                (12..20).random(random),
                (75..400).random(random),
            )
                .anchorage(q("${(100..600).random(random)} mm"))
            repeat(25) {
                val strength = q("${(8..40).random(random)} MPa")
                val frame = RcFrame.of(
                    if (it % 2 ==
                        0
                    ) {
                        Concrete.mander(strength)
                    } else {
                        Concrete.lowStrength(strength)
                    },
                    steel,
                )
                    .bays(
                        (1..3).random(random),
                        q("4 m"),
                    ).bays(1, q("3 m")).bond(bond).hysteresis(Hysteresis.ANTE71_EXTERNAL_COLUMN)
                repeat((1..4).random(random)) {
                    val storey = storey(any(300..500), any(300..600)).withOuterColumns(any(250..400))
                    frame.storey(if (random.nextBoolean()) storey.withInfill(infill) else storey)
                }
                val model = (if (it % 3 == 0) frame.uncracked() else frame).build()
                val cyclic = model.cyclicPushover(listOf(q("0.2 %"), q("1 %"), q("3 %")))
                cyclic.curve().strength().si() shouldBeLessThan model.storeys()[0].backbone.strength().si()
                model.timeHistory(record).outcome shouldNotBe Response.Outcome.NOT_CONVERGED
            }
        }

        test("slips are named") {
            fun message(make: () -> Any) = shouldThrow<InvalidInputException>(make).message
            val column = section(200, 200, 2, 12)
            message { storey(Section.of(q("300 mm"), q("300 mm"))) } shouldContain "300 x 300 mm has no bars"
            message { storey(column.cover(q("25 cm"))) } shouldContain "do not fit"
            message { frame(storey(column.anchorage(q("200 mm")))).build() } shouldContain "needs its bond stresses"
            message { frame(FrameStorey.of(q("3 m"), column, beam, q("500 kN/m"))).build() } shouldContain
                "storey 1: the section 200 x 200 mm crushes"
            message { FrameStorey.of(q("3 m"), column, beam, q("7 kPa")) } shouldContain "give it in kN/m"
        }
    })
