package org.fragilis.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fragilis.dsl.Typology;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.ScaledCurve;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.WeibullCurve;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.formats.internal.CsvCells;

/** Curves as CSV for a spreadsheet: a row for each state of each typology, and one for each of its bounds. */
public final class CurveTable {
    private static final List<String> COLUMNS = List.of(
            "id",
            "state",
            "curve",
            "measure",
            "unit",
            "family",
            "median",
            "alpha",
            "beta",
            "levels",
            "probabilities",
            "share",
            "noDamage",
            "minimum",
            "maximum",
            "lossRatio",
            "method");

    private CurveTable() {}

    /** The table. The column {@code curve} is {@code mean}, {@code lower} or {@code upper}. */
    public static String toText(List<Typology> typologies) {
        StringBuilder text = new StringBuilder(CsvCells.line(COLUMNS));
        for (Typology typology : typologies) {
            add(text, typology, "mean", typology.model().curves());
            typology.bounds().ifPresent(bounds -> {
                add(text, typology, "lower", bounds.lower());
                add(text, typology, "upper", bounds.upper());
            });
        }
        return text.toString();
    }

    private static void add(StringBuilder text, Typology typology, String role, List<FragilityCurve> curves) {
        FragilityModel model = typology.model();
        for (int k = 0; k < curves.size(); k++) {
            Map<String, Object> row = new HashMap<>(Map.of(
                    "id", typology.id(),
                    "state", model.scale().stateNames().get(k),
                    "curve", role,
                    "measure", model.measure(),
                    "unit", model.unit()));
            parameters(curves.get(k), row);
            Optional.ofNullable(model.limits().noDamage()).ifPresent(limit -> row.put("noDamage", limit.value()));
            Optional.ofNullable(model.limits().minimum()).ifPresent(limit -> row.put("minimum", limit.value()));
            Optional.ofNullable(model.limits().maximum()).ifPresent(limit -> row.put("maximum", limit.value()));
            if (model.scale().ownLossRatios().isPresent()) {
                row.put(
                        "lossRatio",
                        model.scale().ownLossRatios().get().values().get(k));
            }
            typology.derivation()
                    .ifPresent(done -> row.put("method", done.rule().methodName()));
            text.append(CsvCells.line(COLUMNS.stream().map(row::get).toList()));
        }
    }

    private static void parameters(FragilityCurve curve, Map<String, Object> row) {
        if (curve instanceof LognormalCurve lognormal) {
            row.putAll(
                    Map.of("family", "lognormal", "median", lognormal.median().value(), "beta", lognormal.beta()));
        } else if (curve instanceof WeibullCurve weibull) {
            row.putAll(Map.of("family", "weibull", "alpha", weibull.alpha(), "beta", weibull.beta()));
        } else if (curve instanceof ScaledCurve scaled) {
            parameters(scaled.base(), row);
            row.put("share", scaled.share());
        } else if (curve instanceof TabulatedCurve table) {
            row.putAll(Map.of(
                    "family",
                    "tabulated",
                    "levels",
                    spaced(table.levels()),
                    "probabilities",
                    spaced(table.probabilities())));
        }
    }

    private static String spaced(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Numbers::text).collect(Collectors.joining(" "));
    }
}
