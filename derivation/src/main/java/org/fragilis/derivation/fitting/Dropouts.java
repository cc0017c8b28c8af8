package org.fragilis.derivation.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.InvalidInputException;

/**
 * Records that an incremental analysis stopped short of the highest stripe. Those that go on are the survivors, so
 * counting them alone would understate the damage.
 */
final class Dropouts {
    private Dropouts() {}

    /** The last analysis of each such record; none unless every record runs from the lowest stripe without a gap. */
    static List<Analysis> of(AnalysisResults results) {
        List<List<Analysis>> stripes = AnalysisResults.stripes(results.analyses());
        Map<String, Analysis> before = Map.of();
        List<Analysis> ended = new ArrayList<>();
        for (List<Analysis> stripe : stripes) {
            Map<String, Analysis> here = new TreeMap<>();
            stripe.forEach(analysis -> here.put(analysis.record(), analysis));
            if (here.containsKey("") || (!before.isEmpty() && !before.keySet().containsAll(here.keySet()))) {
                return List.of();
            }
            before.values().stream()
                    .filter(last -> !here.containsKey(last.record()))
                    .forEach(ended::add);
            before = here;
        }
        return ended;
    }

    /** Refuses stripes from which records are missing because they had reached a demand. */
    static void refuse(AnalysisResults results, double[] limits) {
        int count = AnalysisResults.reaching(of(results), limits[limits.length - 1]);
        if (count > 0) {
            throw new InvalidInputException(count + " of " + results.recordCount()
                    + " records stop once they reach the last state, so the higher stripes hold only"
                    + " survivors; fit them by the method ida, or add a row of 'collapse' for each missing analysis");
        }
    }
}
