package org.fragilis.derivation.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fragilis.derivation.Inputs;
import org.fragilis.derivation.Parameter;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.Quantity;

/**
 * The working of {@link FitMethod#CLOUD}. The likelihood's parameters are b0/σ, b1/σ and 1/σ, in which it is concave.
 *
 * @param censorAt the demand in SI units from which only "at least this" is known; infinite for no censoring
 * @param minimum the demand in SI units under which analyses are left out
 */
record CloudSample(Demands demands, Link link, List<Analysis> analyses, double censorAt, double minimum)
        implements Sample {
    static final List<Parameter> PARAMETERS = List.of(
            Parameter.quantity("censorAt", null, "the demand from which an analysis counts only as having reached it")
                    .optional(),
            Parameter.quantity("minimumDemand", null, "the demand under which analyses are left out")
                    .optional(),
            Settings.EXTRAPOLATE);

    /** The line ln D = b0 + b1·ln x with its scatter σ, and the likelihood behind it. */
    private record Line(double b0, double b1, double sigma, Likelihood likelihood, Likelihood.Point maximum) {}

    static FragilityModel derive(Demands demands, Settings settings, Fitter fitter, Worksheet sheet) {
        LognormalStripes.refuseItsBounds(settings);
        AnalysisResults results = demands.results();
        double censorAt = limit(results, settings.inputs(), "censorAt", Double.POSITIVE_INFINITY);
        double minimum = limit(results, settings.inputs(), "minimumDemand", 0);
        CloudSample sample = new CloudSample(demands, settings.link(), results.analyses(), censorAt, minimum);
        List<Analysis> kept = sample.kept();
        int collapses = AnalysisResults.reaching(kept, Double.POSITIVE_INFINITY);
        if (collapses > 0 && Double.isInfinite(censorAt)) {
            throw new InvalidInputException(
                    collapses + " analyses collapsed and have no demand, and leaving them out would"
                            + " flatter the building; give the demand to censor at, which every collapse is taken to have passed");
        }
        if (kept.stream().anyMatch(analysis -> analysis.demand() == 0)) {
            throw new InvalidInputException(
                    "a demand of 0 has no logarithm; give a minimum demand to leave such analyses out");
        }
        demands.checkWithin(kept, settings, sheet);
        double[] limits = demands.limits();
        for (int k = 0; k < limits.length; k++) {
            if (limits[k] > censorAt) {
                sheet.warn(demands.label(k) + " lies above the censoring limit, so its curve is extrapolated");
            }
        }
        if (results.sharesRecords() && settings.bounds() == BoundsMethod.PROFILE) {
            sheet.warn(StripeCountsMethod.SHARED_RECORDS);
        }
        return fitter.fit(
                List.of(sample),
                settings.link() == Link.NORMAL
                        ? "from θ = exp((ln threshold − b0)/b1) and β = σ/b1"
                        : "from α = exp((b0 − ln threshold)/σ) and β = b1/σ");
    }

    static List<Observation> observations(Demands demands) {
        List<Analysis> all = demands.results().analyses();
        int count = (int) Math.ceil(Math.min(40, Math.sqrt(all.size())));
        List<List<Analysis>> groups = IntStream.range(0, count)
                .mapToObj(i -> all.subList(i * all.size() / count, (i + 1) * all.size() / count))
                .toList();
        List<Quantity> levels = groups.stream()
                .map(group -> MedianDemand.median(
                        group.stream().mapToDouble(Analysis::intensity).toArray()))
                .map(demands.results().unit()::of)
                .toList();
        return Observation.ofStripes(
                demands.states(),
                levels,
                DemandStripes.sizes(groups),
                DemandStripes.table(demands, groups, AnalysisResults::reaching));
    }

    @Override
    public int draws() {
        return demands.results().recordCount();
    }

    @Override
    public List<Estimate> fit() {
        Line line = line();
        List<Estimate> estimates = new ArrayList<>();
        for (double limit : demands.limits()) {
            double log = StrictMath.log(limit);
            estimates.add(new Estimate(
                    shape(line.b0, line.b1, line.sigma, log),
                    new Profile(line.likelihood, line.maximum, Linear.leading(1, 0, -log), Linear.leading(0, 1))));
        }
        return estimates;
    }

    @Override
    public List<Shape> refit(List<Estimate> original) {
        List<Analysis> kept = kept();
        SimpleRegression line = checkedRegression(kept);
        if (line.getN() < kept.size() || link != Link.NORMAL) {
            return Sample.super.refit(original);
        }
        double sigma = Math.sqrt(line.getMeanSquareError());
        return Arrays.stream(demands.limits())
                .mapToObj(limit -> shape(line.getIntercept(), line.getSlope(), sigma, StrictMath.log(limit)))
                .toList();
    }

    @Override
    public Sample resample(List<Estimate> fitted, RandomGenerator random) {
        return new CloudSample(demands, link, demands.results().resample(random, false), censorAt, minimum);
    }

    @Override
    public void describe(List<Estimate> fitted, Worksheet sheet) {
        Line line = line();
        List<Analysis> kept = kept();
        int censored = AnalysisResults.reaching(kept, censorAt);
        if (minimum > 0) {
            sheet.step("leftOut", "analyses under the minimum demand", analyses.size() - kept.size(), "");
        }
        if (Double.isFinite(censorAt)) {
            sheet.step("censored", "analyses at or past the censoring limit", censored, "");
        }
        boolean leastSquares = censored == 0 && link == Link.NORMAL;
        String how = leastSquares ? ", by least squares" : ", by maximum likelihood";
        String demandUnit =
                demands.results().demandUnit().dimension() == Dimension.DIMENSIONLESS ? "as a ratio" : "in SI units";
        sheet.step("b0", "b0 in ln D = b0 + b1·ln x, with D " + demandUnit + how, line.b0, "");
        sheet.step("b1", "b1" + how, line.b1, "");
        sheet.step("sigma", "σ, the scatter of ln D about the line" + how, line.sigma, "");
        sheet.step(
                "rSquared",
                "R² of the analyses that are not censored",
                regression(kept).getRSquare(),
                "");
        if (leastSquares) {
            double[] residuals = kept.stream()
                    .mapToDouble(analysis -> analysis.logDemand() - line.b1 * analysis.logIntensity())
                    .toArray();
            Lognormality.describe(residuals, "", "the demands about the line", sheet);
        }
    }

    /** The demand in SI units that the line gives at a level in the results' unit. */
    double medianAt(double level) {
        Line line = line();
        return StrictMath.exp(line.b0 + line.b1 * StrictMath.log(level));
    }

    private static Shape shape(double b0, double b1, double sigma, double logLimit) {
        return Shape.rising((b0 - logLimit) / sigma, b1 / sigma, "the demand");
    }

    private SimpleRegression checkedRegression(List<Analysis> kept) {
        SimpleRegression regression = regression(kept);
        if (regression.getN() < 3) {
            throw new InvalidInputException(
                    "a cloud needs at least three analyses with a demand that is neither censored"
                            + " nor left out, but has " + regression.getN());
        }
        if (!(regression.getXSumSquares() > 1e-18)) {
            throw new InvalidInputException(
                    "one stripe: the analyses with a demand are all at one intensity, so the cloud"
                            + " has no slope; add analyses at other intensities");
        }
        if (!(regression.getMeanSquareError() > 1e-12)) {
            if (regression.getSlope() < 1e-9) {
                throw Shape.notRising("the demand", regression.getSlope() < -1e-9);
            }
            throw new InvalidInputException(
                    "no scatter: the demands lie exactly on a line, as those of one record on an"
                            + " elastic building do, so β cannot be found; add other records");
        }
        return regression;
    }

    private Line line() {
        List<Analysis> kept = kept();
        SimpleRegression regression = checkedRegression(kept);
        double sigma = Math.sqrt(regression.getMeanSquareError());
        double logCensor = StrictMath.log(censorAt);
        Likelihood likelihood = new Likelihood(link);
        for (Analysis analysis : kept) {
            Linear score = Linear.leading(1, analysis.logIntensity(), -Math.min(analysis.logDemand(), logCensor));
            if (analysis.demand() >= censorAt) {
                likelihood.addBetween(null, score, 1);
            } else {
                likelihood.addExactly(score, 2);
            }
        }
        double b0 = regression.getIntercept();
        double b1 = regression.getSlope();
        Likelihood.Point maximum = likelihood.maximise(new double[] {b0 / sigma, b1 / sigma, 1 / sigma});
        double[] found = maximum.parameters();
        return regression.getN() == kept.size() && link == Link.NORMAL
                ? new Line(b0, b1, sigma, likelihood, maximum)
                : new Line(found[0] / found[2], found[1] / found[2], 1 / found[2], likelihood, maximum);
    }

    private SimpleRegression regression(List<Analysis> kept) {
        SimpleRegression regression = new SimpleRegression();
        for (Analysis analysis : kept) {
            if (analysis.demand() < censorAt) {
                regression.addData(analysis.logIntensity(), analysis.logDemand());
            }
        }
        return regression;
    }

    private List<Analysis> kept() {
        return analyses.stream()
                .filter(analysis -> analysis.demand() >= minimum)
                .toList();
    }

    private static double limit(AnalysisResults results, Inputs inputs, String name, double otherwise) {
        return inputs.has(name) ? results.limits(List.of(inputs.quantity(name)))[0] : otherwise;
    }
}
