package org.fragilis.derivation.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.InvalidInputException;

/** The working of {@link FitMethod#BINS}. */
record BinsSample(Demands demands, List<Analysis> analyses) implements Sample {
    static FragilityModel derive(Demands demands, Settings settings, Fitter fitter, Worksheet sheet) {
        LognormalStripes.refuseItsBounds(settings);
        if (settings.link() != Link.NORMAL) {
            throw new InvalidInputException("the rule of bins gives lognormal curves only");
        }
        return fitter.fit(
                List.of(new BinsSample(demands, demands.results().analyses())),
                "with θ the median intensity in the state and β the mean of the states' σ");
    }

    @Override
    public int draws() {
        return demands.results().recordCount();
    }

    @Override
    public List<Estimate> fit() {
        List<double[]> bins = bins();
        if (analyses.get(0).intensity() == analyses.get(analyses.size() - 1).intensity()) {
            throw new InvalidInputException("one stripe: all analyses are at one intensity; add analyses at others");
        }
        double beta = 0;
        for (int k = 0; k < bins.size(); k++) {
            double[] bin = bins.get(k);
            if (bin.length < 2) {
                throw new InvalidInputException((bin.length == 0 ? "an empty state: no analysis" : "only one analysis")
                        + " ended in " + demands.label(k)
                        + ", and the rule needs two in each state; add analyses, or drop the state");
            }
            if (k > 0 && MedianDemand.median(bin) <= MedianDemand.median(bins.get(k - 1))) {
                throw new InvalidInputException("a falling trend: the median intensity of the analyses in "
                        + demands.label(k) + " is not above that in " + demands.label(k - 1)
                        + "; add analyses, or drop one of the two");
            }
            beta += sigma(bin) / bins.size();
        }
        checkAgainstUndamaged(bins.get(0));
        if (!(beta > 1e-9)) {
            throw new InvalidInputException(
                    "no scatter: each state's analyses share one intensity, so β cannot be found");
        }
        List<Estimate> estimates = new ArrayList<>();
        for (double[] bin : bins) {
            estimates.add(new Estimate(new Shape(StrictMath.log(MedianDemand.median(bin)), beta), null));
        }
        return estimates;
    }

    @Override
    public Sample resample(List<Estimate> fitted, RandomGenerator random) {
        return new BinsSample(demands, demands.results().resample(random, false));
    }

    @Override
    public void describe(List<Estimate> fitted, Worksheet sheet) {
        List<double[]> bins = bins();
        for (int k = 0; k < bins.size(); k++) {
            String state = demands.states().get(k);
            sheet.step(state + ".analyses", "analyses that ended in the state", bins.get(k).length, "");
            sheet.step(state + ".sigma", "σ, the standard deviation of their ln x", sigma(bins.get(k)), "");
            Lognormality.describe(logs(bins.get(k)), state + ".", "the intensities in " + state, sheet);
        }
    }

    private void checkAgainstUndamaged(double[] lightest) {
        double[] undamaged = between(0, demands.limits()[0]);
        if (undamaged.length > 0 && MedianDemand.median(undamaged) > MedianDemand.median(lightest)) {
            throw new InvalidInputException(
                    "a falling trend: the median intensity of the analyses in " + demands.label(0)
                            + " is under that of the undamaged ones; check that the columns are the right ones");
        }
    }

    /** For each state, the intensities of the analyses that ended in it, in order. */
    private List<double[]> bins() {
        double[] limits = demands.limits();
        return IntStream.range(0, limits.length)
                .mapToObj(k -> between(limits[k], k + 1 < limits.length ? limits[k + 1] : Double.POSITIVE_INFINITY))
                .toList();
    }

    private double[] between(double from, double under) {
        double[] intensities = new double[analyses.size()];
        int count = 0;
        for (Analysis analysis : analyses) {
            if (analysis.demand() >= from && (analysis.demand() < under || Double.isInfinite(under))) {
                intensities[count++] = analysis.intensity();
            }
        }
        return Arrays.copyOf(intensities, count);
    }

    private static double sigma(double[] bin) {
        return new StandardDeviation().evaluate(logs(bin));
    }

    private static double[] logs(double[] bin) {
        return Arrays.stream(bin).map(StrictMath::log).toArray();
    }
}
