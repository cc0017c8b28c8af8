package org.fragilis.catalog.internal.builtin;

import java.util.List;
import org.fragilis.catalog.annotation.Measure;
import org.fragilis.catalog.annotation.Scale;
import org.fragilis.catalog.annotation.Source;
import org.fragilis.catalog.annotation.State;
import org.fragilis.catalog.annotation.Typology;
import org.fragilis.catalog.annotation.TypologyCatalog;
import org.fragilis.catalog.annotation.Weibull;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.TypologyBuilder;
import org.fragilis.engine.CurveBounds;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.WeibullCurve;

/** The general curves of the low-strength framework, stated as the paper prints them. */
@TypologyCatalog(
        name = "low-strength-rc",
        version = "1.0.0",
        description = "Concrete frames of low strength and poor detailing, built without seismic design")
@Source(
        citation = "A fragility framework for low-strength RC structures that extends Kyriakides et al. (2014)"
                + " (authors and title not confirmed)")
@Measure(name = "PGA", unit = "m/s2")
@Scale(
        name = "performance-levels",
        states = {
            @State(name = "IO", description = "Past immediate occupancy: softened as at 1 % drift"),
            @State(name = "LS", description = "Past life safety: softened as at 2 % drift"),
            @State(name = "CP", description = "Past collapse prevention: softened as at 4 % drift")
        })
public final class LowStrengthRc {
    private LowStrengthRc() {}

    @Typology(id = "LSRC-2", description = "Two-storey frame of low-strength concrete, pooled over its sub-designs")
    @Weibull(
            alphas = {1.8, 0.41, 0.021},
            beta = {0.85, 1.92, 4.26})
    static void twoStoreys(TypologyBuilder typology) {
        typology.attribute("material", "RC")
                .attribute("storeys", 2)
                .attribute("code", "none")
                .bounds(new CurveBounds(
                        "90 % bounds, as printed",
                        List.of(curve(1.78, 0.75), curve(0.3, 1.51), curve(0.0301, 3.25)),
                        List.of(curve(1.26, 0.95), curve(0.52, 2.32), curve(0.0241, 5.28))))
                .note(Note.erratum("The paper gives no unit for PGA. It is taken as m/s2: in g, this frame without"
                        + " seismic design would have its median collapse at 2.3 g."))
                .note(Note.erratum("The curves cross above 3.5 m/s2."))
                .note(Note.erratum(
                        "The printed bounds cross the mean curves, so they do not bracket them everywhere."));
    }

    private static FragilityCurve curve(double alpha, double beta) {
        return new WeibullCurve(alpha, beta, PhysicalUnit.METRE_PER_SECOND_SQUARED);
    }
}
