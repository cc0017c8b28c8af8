package org.fragilis.catalog.internal.builtin;

import org.fragilis.catalog.annotation.Describe;
import org.fragilis.catalog.annotation.Lognormal;
import org.fragilis.catalog.annotation.Measure;
import org.fragilis.catalog.annotation.Scale;
import org.fragilis.catalog.annotation.Source;
import org.fragilis.catalog.annotation.State;
import org.fragilis.catalog.annotation.Typology;
import org.fragilis.catalog.annotation.TypologyCatalog;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.TypologyBuilder;

/** Italian concrete frames designed for gravity loads alone. The curves are stated as the paper prints them. */
@TypologyCatalog(
        name = "italy-gravity",
        version = "1.0.0",
        description = "Italian concrete frame buildings designed for gravity loads alone, on Housner intensity")
@Source(
        citation = "Masi, Digrisolo and Manfredi (2015), Earthquakes and Structures 9(1), 1-27",
        doi = "10.12989/eas.2015.9.1.001")
@Measure(name = "IH", unit = "m")
@Scale(
        name = "ems-98",
        states = {
            @State(name = "ds1", description = "Slight: thin cracks in plaster and infills; the frame is sound"),
            @State(name = "ds2", description = "Moderate: cracked members and infills; plaster and cladding fall"),
            @State(name = "ds3", description = "Heavy: spalled concrete and buckled bars; some infill panels fail"),
            @State(name = "ds4", description = "Very heavy: crushed members; a few columns or one floor give way"),
            @State(name = "ds5", description = "Destruction: the ground floor or part of the building collapses")
        })
public enum ItalyGravity {
    @Typology(id = "Ante71-BF-2")
    @Lognormal(
            medians = {0.31, 0.55, 0.82, 1.13, 1.57},
            beta = 0.25)
    ANTE71_BF_2,

    @Typology(id = "Ante71-IF-2")
    @Lognormal(
            medians = {0.40, 0.64, 0.95, 1.23, 2.14},
            beta = 0.32)
    ANTE71_IF_2,

    @Typology(id = "Ante71-PF-2")
    @Lognormal(
            medians = {0.23, 0.40, 0.53, 0.85, 1.37},
            beta = 0.30)
    ANTE71_PF_2,

    @Typology(id = "Ante71-BF-4")
    @Lognormal(
            medians = {0.25, 0.50, 0.78, 1.02, 1.40},
            beta = 0.28)
    ANTE71_BF_4,

    @Typology(id = "Ante71-IF-4")
    @Lognormal(
            medians = {0.40, 0.62, 0.82, 1.13, 1.69},
            beta = 0.22)
    ANTE71_IF_4,

    @Typology(id = "Ante71-PF-4")
    @Lognormal(
            medians = {0.25, 0.42, 0.74, 0.98, 1.23},
            beta = 0.29)
    ANTE71_PF_4,

    @Typology(id = "Ante71-BF-8")
    @Lognormal(
            medians = {0.38, 0.53, 0.93, 1.10, 1.47},
            beta = 0.33)
    ANTE71_BF_8,

    @Typology(id = "Ante71-IF-8")
    @Lognormal(
            medians = {0.40, 0.55, 0.95, 1.12, 1.57},
            beta = 0.21)
    ANTE71_IF_8,

    @Typology(id = "Ante71-PF-8")
    @Lognormal(
            medians = {0.36, 0.50, 0.85, 0.98, 1.41},
            beta = 0.23)
    ANTE71_PF_8,

    @Typology(id = "Post71-BF-2")
    @Lognormal(
            medians = {0.35, 0.55, 0.93, 1.23, 2.02},
            beta = 0.25)
    POST71_BF_2,

    @Typology(id = "Post71-IF-2")
    @Lognormal(
            medians = {0.41, 0.66, 1.00, 1.33, 2.34},
            beta = 0.36)
    POST71_IF_2,

    @Typology(id = "Post71-PF-2")
    @Lognormal(
            medians = {0.20, 0.40, 0.57, 0.96, 1.69},
            beta = 0.35)
    POST71_PF_2,

    @Typology(id = "Post71-BF-4")
    @Lognormal(
            medians = {0.28, 0.50, 0.78, 1.12, 1.63},
            beta = 0.28)
    POST71_BF_4,

    @Typology(id = "Post71-IF-4")
    @Lognormal(
            medians = {0.40, 0.62, 0.82, 1.21, 1.80},
            beta = 0.23)
    POST71_IF_4,

    @Typology(id = "Post71-PF-4")
    @Lognormal(
            medians = {0.25, 0.42, 0.74, 1.03, 1.57},
            beta = 0.29)
    POST71_PF_4,

    @Typology(id = "Post71-BF-8")
    @Lognormal(
            medians = {0.38, 0.53, 0.95, 1.12, 1.69},
            beta = 0.28)
    POST71_BF_8,

    @Typology(id = "Post71-IF-8")
    @Lognormal(
            medians = {0.40, 0.55, 1.00, 1.21, 1.79},
            beta = 0.23)
    POST71_IF_8,

    @Typology(id = "Post71-PF-8")
    @Lognormal(
            medians = {0.36, 0.50, 0.85, 1.10, 1.57},
            beta = 0.28)
    POST71_PF_8;

    /** The attributes follow from the constant's name. */
    @Describe
    void describe(TypologyBuilder typology) {
        String[] parts = name().split("_", -1);
        boolean early = parts[0].equals("ANTE71");
        String infill = switch (parts[1]) {
            case "BF" -> "with no effective infills";
            case "IF" -> "with infills on every floor";
            default -> "with infills above an open ground floor";
        };
        typology.description("Concrete frame of " + parts[2] + " storeys " + infill + ", built "
                        + (early ? "before" : "after") + " 1971")
                .attribute("material", "RC")
                .attribute("era", early ? "Ante71" : "Post71")
                .attribute("infill", parts[1])
                .attribute("storeys", Integer.parseInt(parts[2]))
                .note(Note.remark("The analyses behind these curves are not published, so the curves are stated."));
    }
}
