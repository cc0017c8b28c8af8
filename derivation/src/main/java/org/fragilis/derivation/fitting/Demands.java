package org.fragilis.derivation.fitting;

import java.util.List;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.damage.DamageThresholds;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.Quantity;

/** What a fit to demands works from: the results, and the states with their thresholds. */
record Demands(AnalysisResults results, List<String> states, List<Quantity> thresholds) {
    static Demands of(AnalysisResults results, DamageThresholds thresholds) {
        return new Demands(results, thresholds.scale().stateNames(), thresholds.values());
    }

    /** The states from one position up to another. */
    Demands slice(int from, int to) {
        return new Demands(results, states.subList(from, to), thresholds.subList(from, to));
    }

    double[] limits() {
        return results.limits(thresholds);
    }

    /** Refuses a state that all of these analyses reached, or that none did, unless the settings allow it. */
    void checkWithin(List<Analysis> analyses, Settings settings, Worksheet sheet) {
        double[] limits = limits();
        for (int k = 0; k < limits.length; k++) {
            int reaching = AnalysisResults.reaching(analyses, limits[k]);
            if (reaching == 0) {
                beyond("no failures: no analysis reached " + label(k), "higher", settings, sheet);
            } else if (reaching == analyses.size()) {
                beyond("all failures: every analysis reached " + label(k), "lower", settings, sheet);
            }
        }
    }

    String label(int state) {
        return states.get(state) + " (" + thresholds.get(state).format(4) + ")";
    }

    static void beyond(String finding, String intensities, Settings settings, Worksheet sheet) {
        if (!settings.extrapolate()) {
            throw new InvalidInputException(
                    finding + "; add analyses at " + intensities + " intensities, or choose to extrapolate");
        }
        sheet.warn(finding + ", so its curve is extrapolated");
    }
}
