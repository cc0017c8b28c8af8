package org.fragilis.derivation.fitting;

import java.util.List;
import java.util.stream.DoubleStream;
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
        double demand =
                areStripes(stripes) ? betweenStripes(stripes, Dropouts.of(results), level) : onLine(results, level);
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

    /**
     * Several buildings under one record of a cloud also share an intensity. Stripes hold two records or more, and their
     * medians seldom fall, which tells the two apart where the records have no names.
     */
    private static boolean areStripes(List<List<Analysis>> groups) {
        long records = 0;
        int falls = 0;
        for (int i = 0; i < groups.size(); i++) {
            List<Analysis> group = groups.get(i);
            records += group.get(0).record().isEmpty()
                    ? group.size()
                    : group.stream().map(Analysis::record).distinct().count();
            falls += i > 0 && medianOf(group, List.of()) < medianOf(groups.get(i - 1), List.of()) ? 1 : 0;
        }
        boolean named = !groups.get(0).get(0).record().isEmpty();
        return records >= 2L * groups.size() && (named || 5 * falls <= groups.size());
    }

    private static double betweenStripes(List<List<Analysis>> stripes, List<Analysis> dropouts, double level) {
        int above = 0;
        while (stripes.get(above).get(0).intensity() < level) {
            above++;
        }
        double high = stripes.get(above).get(0).intensity();
        if (high == level) {
            return medianOf(stripes.get(above), dropouts);
        }
        double low = stripes.get(above - 1).get(0).intensity();
        double share = StrictMath.log(level / low) / StrictMath.log(high / low);
        double below = medianOf(stripes.get(above - 1), dropouts);
        return below * StrictMath.pow(medianOf(stripes.get(above), dropouts) / below, share);
    }

    /** A record that was stopped at a lower stripe counts as collapsed. */
    private static double medianOf(List<Analysis> stripe, List<Analysis> dropouts) {
        DoubleStream stopped = dropouts.stream()
                .filter(last -> last.intensity() < stripe.get(0).intensity())
                .mapToDouble(last -> Double.POSITIVE_INFINITY);
        return median(DoubleStream.concat(stripe.stream().mapToDouble(Analysis::demand), stopped)
                .toArray());
    }

    private static double onLine(AnalysisResults results, double level) {
        List<Analysis> cloud = results.analyses().stream()
                .filter(analysis -> analysis.demand() > 0)
                .toList();
        List<Analysis> standing =
                cloud.stream().filter(analysis -> !analysis.collapsed()).toList();
        if (standing.size() < cloud.size()) {
            // A collapse is known only to lie past every demand that a building survived.
            double largest =
                    standing.stream().mapToDouble(Analysis::demand).max().orElse(0);
            Demands demands = new Demands(results, List.of(), List.of());
            return new CloudSample(demands, Link.NORMAL, cloud, Math.nextUp(largest), 0).medianAt(level);
        }
        SimpleRegression line = new SimpleRegression();
        cloud.forEach(analysis -> line.addData(analysis.logIntensity(), analysis.logDemand()));
        return StrictMath.exp(line.predict(StrictMath.log(level)));
    }
}
