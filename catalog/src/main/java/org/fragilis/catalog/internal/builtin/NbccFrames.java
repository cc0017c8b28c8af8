package org.fragilis.catalog.internal.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.fragilis.catalog.annotation.Source;
import org.fragilis.catalog.annotation.Typologies;
import org.fragilis.catalog.annotation.TypologyCatalog;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.drift.DriftDemand;
import org.fragilis.dsl.Axis;
import org.fragilis.dsl.CatalogBuilder;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.TypologyBuilder;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;

/** Ductile concrete moment frames, by the drift demand model. */
@TypologyCatalog(
        name = "nbcc-frames",
        version = "1.0.0",
        description = "Ductile concrete moment frames by a simplified drift demand model: 15 published designs, and"
                + " frames of 4 to 16 storeys designed to NBCC 2005")
@Source(
        citation = "A simplified drift demand model for ductile RC frames, with a 16-storey NBCC 2005 case"
                + " (authors and title not confirmed)")
public final class NbccFrames {
    private record Frame(String name, int storeys, double periodSeconds, double heightMetres, String code) {
        Quantity period() {
            return PhysicalUnit.SECOND.of(periodSeconds);
        }

        Quantity height() {
            return PhysicalUnit.METRE.of(heightMetres);
        }
    }

    private static final List<Frame> FRAMES = List.of(
            new Frame("F1", 4, 1.02, 12.8, "Eurocode-8"),
            new Frame("F2", 6, 1.2, 19.2, "Eurocode-8"),
            new Frame("F3", 8, 1.7, 25.6, "Eurocode-8"),
            new Frame("F4", 12, 2.57, 38.4, "Eurocode-8"),
            new Frame("F5", 4, 0.94, 14.6, "NBCC-2005"),
            new Frame("F6", 10, 1.96, 36.5, "NBCC-2005"),
            new Frame("F7", 16, 2.75, 58.4, "NBCC-2005"),
            new Frame("F8", 3, 0.56, 10.9, "NBCC-1985"),
            new Frame("F9", 6, 1.11, 21.9, "NBCC-1985"),
            new Frame("F10", 9, 1.77, 32.8, "NBCC-1985"),
            new Frame("F11", 4, 1, 15.6, "ASCE7-02"),
            new Frame("F12", 8, 1.8, 31.2, "ASCE7-02"),
            new Frame("F13", 3, 0.53, 9.9, "CCSDB-2010"),
            new Frame("F14", 6, 1.1, 19.8, "CCSDB-2010"),
            new Frame("F15", 9, 1.43, 29.7, "CCSDB-2010"));

    private static final String NBCC = "NBCC-2005";
    private static final Quantity STOREY = PhysicalUnit.METRE.of(3.65);

    private NbccFrames() {}

    @Typologies(order = 1)
    static void publishedFrames(CatalogBuilder catalog) {
        for (Frame frame : FRAMES) {
            catalog.typology(
                    "RCMRF-" + frame.name,
                    typology -> frame(
                                    typology,
                                    frame.code,
                                    frame.storeys,
                                    frame.height(),
                                    PeriodFormula.fixed(frame.period()))
                            .attribute("period", frame.period()));
        }
    }

    @Typologies(order = 2)
    static void family(CatalogBuilder catalog) {
        List<Frame> designs =
                FRAMES.stream().filter(frame -> frame.code.equals(NBCC)).toList();
        PeriodFormula cracked = PeriodFormula.fit(
                designs.stream().map(Frame::height).toList(),
                designs.stream().map(Frame::period).toList());
        Axis<Integer> storeys =
                new Axis<>("storeys", IntStream.rangeClosed(4, 16).boxed().toList());
        catalog.family(
                "NBCC-MRF-{storeys}",
                List.of(storeys),
                (typology, member) -> frame(
                                typology, NBCC, member.get(storeys), STOREY.times(member.get(storeys)), cracked)
                        .note(Note.assumption(
                                "periodCoefficient",
                                "The period formula is the log-log fit to the frames F5, F6 and F7. The code's own"
                                        + " 0.075·H^0.75 is far shorter than the cracked periods that the model was"
                                        + " calibrated on.")));
    }

    private static TypologyBuilder frame(
            TypologyBuilder typology, String code, int storeys, Quantity height, PeriodFormula period) {
        return typology.description("Ductile concrete moment frame of " + storeys + " storeys, designed to " + code)
                .attribute("storeys", storeys)
                .attribute("height", height)
                .attribute("material", "RC")
                .attribute("code", code)
                .rule(DriftDemand.rule(period, height).with("storeys", storeys))
                .note(Note.erratum("The paper prints β = 0.45, but its dispersions and its percentages give 0.4387."));
    }
}
