package org.fragilis.derivation.fitting;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.fitting.AnalysisResults.Analysis;
import org.fragilis.engine.FragilityModel;

/** Stripes whose failures come from demands, so that the bootstrap can draw the analyses themselves. */
record DemandStripes(Demands demands, Link link, List<Analysis> analyses, Failures failures, boolean counted)
        implements Sample {
    /** How many analyses of a stripe are taken to have reached a limit. */
    interface Failures {
        double of(List<Analysis> stripe, double limit);
    }

    static FragilityModel derive(Demands demands, Settings settings, Fitter fitter, Worksheet sheet) {
        LognormalStripes.refuseItsBounds(settings);
        if (settings.bounds() == BoundsMethod.PROFILE) {
            sheet.warn(StripeCountsMethod.SHARED_RECORDS);
        }
        return fitter.fit(samples(demands, settings, AnalysisResults::reaching, true), "by maximum likelihood");
    }

    static List<Sample> samples(Demands demands, Settings settings, Failures failures, boolean counted) {
        List<Analysis> all = demands.results().analyses();
        Dropouts.refuse(demands.results(), demands.limits());
        StripeSample.checkNoneEmpty(demands.states(), table(demands, AnalysisResults.stripes(all), failures));
        return settings.groups(
                demands.states().size(),
                (from, to) -> new DemandStripes(demands.slice(from, to), settings.link(), all, failures, counted));
    }

    static double[][] table(Demands demands, List<List<Analysis>> stripes, Failures failures) {
        return Arrays.stream(demands.limits())
                .mapToObj(limit -> stripes.stream()
                        .mapToDouble(stripe -> failures.of(stripe, limit))
                        .toArray())
                .toArray(double[][]::new);
    }

    static double[] sizes(List<List<Analysis>> stripes) {
        return stripes.stream().mapToDouble(List::size).toArray();
    }

    @Override
    public int draws() {
        return demands.results().recordCount();
    }

    @Override
    public List<Estimate> fit() {
        List<Estimate> fitted = stripes().fit();
        return counted ? fitted : withoutLikelihood(fitted);
    }

    @Override
    public List<Shape> refit(List<Estimate> original) {
        return stripes().refit(original);
    }

    @Override
    public Sample resample(List<Estimate> fitted, RandomGenerator random) {
        return new DemandStripes(demands, link, demands.results().resample(random, true), failures, counted);
    }

    /** The deviance is left out: its χ² distribution needs independent counts. */
    @Override
    public void describe(List<Estimate> fitted, Worksheet sheet) {
        stripes().describe(withoutLikelihood(fitted), sheet);
    }

    private static List<Estimate> withoutLikelihood(List<Estimate> fitted) {
        return fitted.stream()
                .map(estimate -> new Estimate(estimate.shape(), null))
                .toList();
    }

    private StripeSample stripes() {
        List<List<Analysis>> stripes = AnalysisResults.stripes(analyses);
        return new StripeSample(
                link,
                demands.states(),
                demands.results().levels(stripes),
                sizes(stripes),
                table(demands, stripes, failures));
    }
}
