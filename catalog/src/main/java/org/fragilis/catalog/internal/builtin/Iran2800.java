package org.fragilis.catalog.internal.builtin;

import java.util.List;
import java.util.Map;
import org.fragilis.catalog.annotation.Source;
import org.fragilis.catalog.annotation.Typologies;
import org.fragilis.catalog.annotation.TypologyCatalog;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.riskue.RiskUe;
import org.fragilis.derivation.spectrum.Soil;
import org.fragilis.derivation.spectrum.Standard2800Spectrum;
import org.fragilis.dsl.CatalogBuilder;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.PrintedValues;
import org.fragilis.dsl.TypologyBuilder;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;

/** Iranian steel and concrete buildings designed to Standard 2800: two catalogs from one description. */
public final class Iran2800 {
    private static final String CITATION = "Buildings 13 (2023), on code-based and empirical fragility of Iranian"
            + " steel and RC buildings (authors and title not confirmed)";

    /** A system with T = a·H^b, its reduction R and its overstrength Ω. */
    private record Row(String code, String material, String system, double a, double b, double r, double omega) {
        boolean hasWalls() {
            return system.endsWith("walls");
        }
    }

    private record Rise(String letter, int storeys, double heightMetres) {}

    private static final List<Row> EDITION_3 = List.of(
            new Row("B5", "ST", "EBF", 0.05, 0.75, 7, 2.8),
            new Row("B6", "ST", "CBF", 0.05, 0.75, 6, 2.8),
            new Row("P4", "ST", "SMF", 0.08, 0.75, 10, 2.8),
            new Row("P5", "ST", "IMF", 0.08, 0.75, 7, 2.8),
            new Row("T4", "ST", "SMF+EBF", 0.05, 0.75, 10, 2.8),
            new Row("T5", "ST", "SMF+CBF", 0.05, 0.75, 9, 2.8),
            new Row("T6", "ST", "IMF+EBF", 0.05, 0.75, 7, 2.8),
            new Row("T7", "ST", "IMF+CBF", 0.05, 0.75, 7, 2.8),
            new Row("P1", "RC", "SMF", 0.07, 0.75, 10, 2.8),
            new Row("P2", "RC", "IMF", 0.07, 0.75, 7, 2.8),
            new Row("T1", "RC", "SMF+special walls", 0.05, 0.75, 11, 2.8),
            new Row("T2", "RC", "IMF+intermediate walls", 0.05, 0.75, 8, 2.8));

    private static final List<Row> EDITION_4 = List.of(
            new Row("B5", "ST", "EBF", 0.05, 0.75, 7, 2),
            new Row("B8", "ST", "CBF", 0.05, 0.75, 5.5, 2),
            new Row("P4", "ST", "SMF", 0.08, 0.75, 7.5, 3),
            new Row("P5", "ST", "IMF", 0.08, 0.75, 5, 3),
            new Row("T5", "ST", "SMF+EBF", 0.05, 0.75, 7.5, 2.5),
            new Row("T7", "ST", "SMF+CBF", 0.05, 0.75, 7, 2.5),
            new Row("T6", "ST", "IMF+EBF", 0.05, 0.75, 6, 2.5),
            new Row("T8", "ST", "IMF+CBF", 0.05, 0.75, 6, 2.5),
            new Row("P1", "RC", "SMF", 0.05, 0.9, 7.5, 3),
            new Row("P2", "RC", "IMF", 0.05, 0.9, 5, 3),
            new Row("T1", "RC", "SMF+special walls", 0.05, 0.75, 7.5, 2.5),
            new Row("T2", "RC", "IMF+special walls", 0.05, 0.75, 6.5, 2.5),
            new Row("T3", "RC", "IMF+intermediate walls", 0.05, 0.75, 6, 2.5));

    private static final List<Rise> RISES = List.of(new Rise("L", 3, 9), new Rise("M", 6, 18));

    private Iran2800() {}

    /** The types as the paper's tables have them. */
    @TypologyCatalog(
            name = "iran-2800",
            version = "1.0.0",
            description = "Iranian steel and concrete buildings designed to Standard 2800, editions 3 and 4, with the"
                    + " departures from the code that reproduce the paper's tables")
    @Source(citation = CITATION)
    public static final class AsPublished {
        private AsPublished() {}

        @Typologies
        static void types(CatalogBuilder catalog) {
            describe(catalog, true, PrintedTable.read("iran-printed.csv", 0.01));
        }
    }

    /** The same types by the letter of the code. */
    @TypologyCatalog(
            name = "iran-2800-strict",
            version = "1.0.0",
            description = "Iranian steel and concrete buildings designed to Standard 2800, editions 3 and 4, with no"
                    + " departure from the code; the base for new work")
    @Source(citation = CITATION)
    public static final class Strict {
        private Strict() {}

        @Typologies
        static void types(CatalogBuilder catalog) {
            describe(catalog, false, Map.of());
        }
    }

    private static void describe(CatalogBuilder catalog, boolean departures, Map<String, PrintedValues> printed) {
        for (int edition : new int[] {3, 4}) {
            for (Rise rise : RISES) {
                for (Row row : edition == 3 ? EDITION_3 : EDITION_4) {
                    String id = row.code + "-" + row.material + "-" + rise.letter + "-V" + edition;
                    catalog.typology(id, typology -> {
                        byTheCode(typology, edition, rise, row);
                        if (departures) {
                            depart(typology, edition, rise, row);
                        }
                        if (printed.containsKey(id)) {
                            typology.printed(printed.get(id));
                        }
                    });
                }
            }
        }
    }

    private static void byTheCode(TypologyBuilder typology, int edition, Rise rise, Row row) {
        Quantity height = PhysicalUnit.METRE.of(rise.heightMetres);
        typology.description(
                        (row.material.equals("ST") ? "Steel" : "Concrete") + " building with " + inWords(row.system))
                .attribute("material", row.material)
                .attribute("system", row.system)
                .attribute("storeys", rise.storeys)
                .attribute("height", height)
                .attribute("edition", edition)
                .rule(RiskUe.builder()
                        .spectrum(Standard2800Spectrum.of(edition, Soil.I, PhysicalUnit.G.of(0.3)))
                        .period(PeriodFormula.ofHeight(row.a, row.b))
                        .height(height)
                        .reduction(row.r)
                        .overstrength(row.omega)
                        .build());
        if (edition == 3) {
            typology.set("strengthFactor", 1.4)
                    .note(Note.assumption(
                            "strengthFactor",
                            "The paper's tables hold a factor of 1.4 that its text does not state, probably from"
                                    + " allowable stress to strength level."));
        } else {
            typology.note(Note.assumption(
                    "overstrength",
                    "The paper's text gives 2 for every system; its tables use 2 for braced frames, 3 for moment"
                            + " frames and 2.5 for dual systems."));
        }
    }

    private static void depart(TypologyBuilder typology, int edition, Rise rise, Row row) {
        double period = row.a * StrictMath.pow(rise.heightMetres, row.b);
        if (period > 0.4 && period <= 0.44) {
            depart(
                    typology,
                    "plateauEnd",
                    PhysicalUnit.SECOND.of(0.44),
                    "The paper's tables keep B at 2.5 for this period, although the code's plateau ends at 0.4 s.");
        }
        if (edition == 4) {
            depart(typology, "modificationFactor", false, "The paper's tables leave out the factor N of edition 4.");
        }
        if (row.code.equals("T3") && rise.letter.equals("M")) {
            depart(
                    typology,
                    "modalMassRatio",
                    0.751,
                    "The paper's tables use 0.751 here in place of 0.75, probably a slip.");
        } else if (row.hasWalls() && !(edition == 3 && rise.letter.equals("L"))) {
            depart(
                    typology,
                    "modalMassRatio",
                    0.71,
                    "The paper's tables use 0.71 for this frame with walls in place of 0.75.");
        }
        typology.note(Note.erratum("Where the paper's Table 6 heads accelerations with g, its values are in cm/s2."));
    }

    private static void depart(TypologyBuilder typology, String input, Object value, String reason) {
        typology.set(input, value).note(Note.departure(input, reason));
    }

    private static String inWords(String system) {
        return system.replace("SMF", "special moment frames")
                .replace("IMF", "intermediate moment frames")
                .replace("EBF", "eccentric braces")
                .replace("CBF", "concentric braces")
                .replace("+", " and ");
    }
}
