package org.fragilis.dsl.portfolio;

import java.util.Map;
import java.util.TreeMap;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.TypologyShare;

/** The typology ids of an asset with their weights, or why it has none. Assets that choose alike share one object. */
final class Choice {
    final Map<String, Double> weights;
    final String reason;

    private Choice(Map<String, Double> weights, String reason) {
        this.weights = weights;
        this.reason = reason;
    }

    static Choice of(String what, Map<String, Double> weights) {
        double total = 0;
        for (Map.Entry<String, Double> share : weights.entrySet()) {
            total += Checks.fraction("the weight of " + Names.quote(share.getKey()), share.getValue());
        }
        if (Math.abs(total - 1) > TypologyShare.WEIGHT_TOLERANCE) {
            throw new InvalidInputException(
                    "the weights of " + what + " must sum to 1, but sum to " + Numbers.text(total));
        }
        // Sorted, so that the order of a map or of a file's rows changes no digit.
        return new Choice(new TreeMap<>(weights), "");
    }

    static Choice none(String reason) {
        return new Choice(Map.of(), reason);
    }
}
