package org.fragilis.dsl.portfolio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LossRatios;
import org.fragilis.engine.internal.Names;

/** Loss ratios by damage state, in place of those of a catalog. The key {@code *} serves whatever has no row. */
public final class Consequences {
    private final Map<String, Map<String, Double>> rows = new HashMap<>();
    final boolean byTaxonomy;

    private Consequences(Map<String, ? extends Map<String, Double>> ratios, boolean byTaxonomy) {
        this.byTaxonomy = byTaxonomy;
        ratios.forEach((key, byState) -> rows.put(key, new LinkedHashMap<>(byState)));
    }

    /** Ratios in 0..1 by typology id, and then by state. */
    public static Consequences byTypology(Map<String, ? extends Map<String, Double>> ratios) {
        return new Consequences(ratios, false);
    }

    /** Ratios by the asset's taxonomy or, where that has no row, by typology id. */
    public static Consequences byTaxonomy(Map<String, ? extends Map<String, Double>> ratios) {
        return new Consequences(ratios, true);
    }

    String key(String typology, String taxonomy) {
        String key = byTaxonomy && rows.containsKey(taxonomy) ? taxonomy : rows.containsKey(typology) ? typology : "*";
        if (!rows.containsKey(key)) {
            throw new InvalidInputException("the consequences have no row for " + Names.quote(typology)
                    + "; add one, or a row '*' for every other typology");
        }
        return key;
    }

    DamageScale applyTo(DamageScale scale, String key) {
        Map<String, Double> row = Objects.requireNonNull(rows.get(key));
        List<Double> ratios = new ArrayList<>();
        for (String state : scale.stateNames()) {
            ratios.add(row.entrySet().stream()
                    .filter(cell -> Tag.key(cell.getKey()).equals(Tag.key(state)))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException("the consequences of " + Names.quote(key)
                            + " have no ratio for the state " + Names.quote(state) + "; give one for each of "
                            + String.join(", ", scale.stateNames())))
                    .getValue());
        }
        try {
            return scale.withLossRatios(new LossRatios(ratios));
        } catch (InvalidInputException e) {
            String advice = ratios.stream().anyMatch(ratio -> ratio > 1) ? "; write per cent as 50%" : "";
            throw new InvalidInputException(
                    "the consequences of " + Names.quote(key) + ": " + e.getMessage() + advice, e);
        }
    }
}
