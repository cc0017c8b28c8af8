package org.fragilis.derivation.fitting;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;

/** The working of {@link AnalysisResults#medianDemand}. */
final class MedianDemand {
    private MedianDemand() {}

    /** The demand in SI units at a level in the results' unit. */
    static double at(AnalysisResults results, double level) {
        List<Analysis> all = results.analyses();
        double least = all.get(0).intensity();
        double most = all.get(all.size() - 1).intensity();
        PhysicalUnit unit = results.unit();
        if (level < least || level > most) {
            throw new InvalidInputException(
                    "the response at " + unit.of(level) + " is needed, but the analyses run from " + unit.of(least)
                            + " to " + unit.of(most) + "; add analyses that reach it");
        }
        List<List<Analysis>> stripes = AnalysisResults.stripes(all);
        double demand = 2 * stripes.size() <= all.size() ? betweenStripes(stripes, level) : onLine(all, level);
        if (!(demand > 0 && Double.isFinite(demand))) {
            throw new InvalidInputException("the analyses have no median demand at " + unit.of(level)
                    + ": too many collapsed, or had no demand");
        }
        return demand;
    }

    /** The median of values that are in order. */
    static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double betweenStripes(List<List<Analysis>> stripes, double level) {
        int above = 0;
        while (stripes.get(above).get(0).intensity() < level) {
            above++;
        }
        double high = stripes.get(above).get(0).intensity();
        if (high == level) {
            return medianOf(stripes.get(above));
        }
        double low = stripes.get(above - 1).get(0).intensity();
        double share = StrictMath.log(level / low) / StrictMath.log(high / low);
        double below = medianOf(stripes.get(above - 1));
        return below * StrictMath.pow(medianOf(stripes.get(above)) / below, share);
    }

    private static double medianOf(List<Analysis> stripe) {
        return median(stripe.stream().mapToDouble(Analysis::demand).toArray());
    }

    private static double onLine(List<Analysis> cloud, double level) {
        SimpleRegression line = new SimpleRegression();
        cloud.stream()
                .filter(analysis -> !analysis.collapsed() && analysis.demand() > 0)
                .forEach(analysis -> line.addData(analysis.logIntensity(), analysis.logDemand()));
        return StrictMath.exp(line.predict(StrictMath.log(level)));
    }
}
