package org.fragilis.catalog.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.ScaledCurve;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.WeibullCurve;

/** A curve's family and parameters by name, in the curve's own unit. */
public final class CurveFields {
    private CurveFields() {}

    /** Values are text, numbers or lists of numbers. */
    public static Map<String, Object> of(FragilityCurve curve) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (curve instanceof LognormalCurve lognormal) {
            fields.put("family", "lognormal");
            fields.put("median", lognormal.median().value());
            fields.put("beta", lognormal.beta());
        } else if (curve instanceof WeibullCurve weibull) {
            fields.put("family", "weibull");
            fields.put("alpha", weibull.alpha());
            fields.put("beta", weibull.beta());
        } else if (curve instanceof TabulatedCurve table) {
            fields.put("family", "tabulated");
            fields.put("levels", Arrays.stream(table.levels()).boxed().toList());
            fields.put(
                    "probabilities",
                    Arrays.stream(table.probabilities()).boxed().toList());
        } else {
            ScaledCurve scaled = (ScaledCurve) curve;
            fields.putAll(of(scaled.base()));
            fields.put("share", scaled.share());
        }
        return fields;
    }
}
