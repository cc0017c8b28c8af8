package org.example;

import java.util.Locale;
import org.fragilis.catalog.BuiltInCatalogs;
import org.fragilis.derivation.Inputs;
import org.fragilis.dsl.Conversion;
import org.fragilis.dsl.Typology;
import org.fragilis.engine.Intensity;

/** How far does more strength cut the chance of collapse at one level of shaking? */
public final class RetrofitStudy {
    private RetrofitStudy() {}

    public static void main(String[] args) {
        Typology frame = BuiltInCatalogs.get("iran-2800-strict").get("P2-RC-M-V4");
        Intensity shaking = Intensity.parse("PGA=0.5g");
        for (double overstrength : new double[] {3, 4.5}) {
            Typology variant = frame.with(Inputs.NONE.with("overstrength", overstrength));
            double collapse =
                    variant.evaluate(Conversion.N2.apply(variant, shaking)).exceedance("D4");
            System.out.printf(Locale.ROOT, "overstrength %.1f: collapse %.1f %%%n", overstrength, 100 * collapse);
        }
    }
}
