package org.fragilis.derivation.fitting;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.CurveBounds;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Normal;

/** The working of {@link FitMethod#LOGNORMAL_STRIPES}. */
final class LognormalStripes {
    private LognormalStripes() {}

    static FragilityModel derive(Demands demands, Settings settings, Fitter fitter, Worksheet sheet) {
        AnalysisResults results = demands.results();
        for (List<Analysis> stripe : AnalysisResults.stripes(results.analyses())) {
            describe(stripe, results, sheet);
        }
        demands.checkWithin(results.analyses(), settings, sheet);
        FragilityModel model =
                fitter.fit(samples(demands, settings, 0), "by maximum likelihood, with z = n·P(D ≥ threshold)");
        if (settings.bounds() == BoundsMethod.STRIPE_MEANS) {
            String description = "16th and 84th percentiles of each stripe's mean of ln D";
            List<FragilityCurve> lower = moved(demands, settings, fitter, -1);
            List<FragilityCurve> upper = moved(demands, settings, fitter, 1);
            sheet.bounds(new CurveBounds(description, lower, upper));
            for (int k = 0; k < lower.size(); k++) {
                String state = demands.states().get(k);
                sheet.step(
                        state + ".medianLower",
                        description,
                        upper.get(k).intensityAt(0.5).orElseThrow(),
                        "");
                sheet.step(
                        state + ".medianUpper",
                        description,
                        lower.get(k).intensityAt(0.5).orElseThrow(),
                        "");
            }
        }
        return model;
    }

    static List<Observation> observations(Demands demands) {
        List<List<Analysis>> stripes = AnalysisResults.stripes(demands.results().analyses());
        return Observation.ofStripes(
                demands.states(),
                demands.results().levels(stripes),
                DemandStripes.sizes(stripes),
                DemandStripes.table(demands, stripes, (stripe, limit) -> expected(stripe, limit, 0)));
    }

    /** For the other methods. */
    static void refuseItsBounds(Settings settings) {
        if (settings.bounds() == BoundsMethod.STRIPE_MEANS) {
            throw new InvalidInputException(
                    "the bounds stripe-means belong to lognormal stripes; choose profile, bootstrap or none");
        }
    }

    private static List<FragilityCurve> moved(Demands demands, Settings settings, Fitter fitter, int errors) {
        return fitter.curves(samples(demands, settings, errors).stream()
                .flatMap(sample -> sample.fit().stream())
                .toList());
    }

    private static List<Sample> samples(Demands demands, Settings settings, int errors) {
        return DemandStripes.samples(demands, settings, (stripe, limit) -> expected(stripe, limit, errors), false);
    }

    /** Collapses, plus the lognormal's share of the rest, with its mean moved by some standard errors. */
    private static double expected(List<Analysis> stripe, double limit, int errors) {
        double[] logs = logDemands(stripe);
        if (logs.length < 2 || logs[0] == logs[logs.length - 1]) {
            return AnalysisResults.reaching(stripe, limit);
        }
        double sigma = new StandardDeviation().evaluate(logs);
        double mean = new Mean().evaluate(logs) + errors * sigma / Math.sqrt(logs.length);
        return AnalysisResults.reaching(stripe, Double.POSITIVE_INFINITY)
                + logs.length * Normal.cdf((mean - StrictMath.log(limit)) / sigma);
    }

    /** Demands of 0, as a damage index has before yield, reach no state and stay out of the lognormal. */
    private static double[] logDemands(List<Analysis> stripe) {
        double[] logs = new double[stripe.size()];
        int count = 0;
        for (Analysis analysis : stripe) {
            if (Double.isFinite(analysis.logDemand())) {
                logs[count++] = analysis.logDemand();
            }
        }
        return Arrays.copyOf(logs, count);
    }

    private static void describe(List<Analysis> stripe, AnalysisResults results, Worksheet sheet) {
        Quantity level = results.unit().of(stripe.get(0).intensity());
        if (stripe.size() < 2) {
            throw new InvalidInputException(
                    "the stripe at " + level + " has one analysis, too few for a lognormal of its"
                            + " own; if the intensities differ from record to record, fit a cloud");
        }
        double[] logs = logDemands(stripe);
        if (logs.length > 1) {
            String name = "stripe(" + level + ")";
            Quantity median = results.demandUnit().fromSi(StrictMath.exp(new Mean().evaluate(logs)));
            sheet.step(name + ".medianDemand", "exp(mean of ln D)", median, "over {} demands", logs.length);
            sheet.step(
                    name + ".sigma", "σ, the standard deviation of ln D", new StandardDeviation().evaluate(logs), "");
            Lognormality.describe(logs, name + ".", "the demands at " + level, sheet);
        }
    }
}
