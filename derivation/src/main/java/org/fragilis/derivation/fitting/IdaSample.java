package org.fragilis.derivation.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomGenerator;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.fitting.Crossings.FirstCrossing;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;

/**
 * The working of {@link FitMethod#IDA}. With several states, a record's crossings are far from independent, so the
 * summed likelihood gives the curves but not their uncertainty.
 */
record IdaSample(List<String> states, Link link, List<List<FirstCrossing>> records) implements Sample {
    static FragilityModel derive(Demands demands, Settings settings, Fitter fitter, Worksheet sheet) {
        LognormalStripes.refuseItsBounds(settings);
        List<List<FirstCrossing>> records = Crossings.of(demands);
        sheet.step("records", "the number of records", records.size(), "");
        demands.results().analyses().stream()
                .collect(Collectors.groupingBy(AnalysisResults.Analysis::record, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(analyses -> analyses.getValue() == 1)
                .findFirst()
                .ifPresent(lone -> sheet.warn("the record " + Names.quote(lone.getKey())
                        + " has a single analysis; if its name is misspelt, the fit counts one record too many"));
        IdaSample whole = new IdaSample(demands.states(), settings.link(), records);
        for (int k = 0; k < demands.states().size(); k++) {
            List<FirstCrossing> own = whole.state(k);
            if (own.stream().allMatch(FirstCrossing::inFirstStep)) {
                String finding = "all failures: every record reached " + demands.label(k) + " in its first analysis";
                Demands.beyond(finding, "lower", settings, sheet);
            }
            if (k > 0 && own.equals(whole.state(k - 1)) && !own.stream().allMatch(FirstCrossing::never)) {
                throw new InvalidInputException("an empty state: no analysis ended in " + demands.label(k - 1)
                        + ", as all that reached it collapsed; drop it, or take smaller steps");
            }
        }
        List<Sample> samples = settings.groups(
                demands.states().size(),
                (from, to) -> new IdaSample(
                        demands.states().subList(from, to),
                        settings.link(),
                        records.stream().map(record -> record.subList(from, to)).toList()));
        return fitter.fit(samples, "by maximum likelihood on the records' first crossings");
    }

    @Override
    public int draws() {
        return records.size();
    }

    @Override
    public List<Estimate> fit() {
        check();
        Likelihood likelihood = new Likelihood(link);
        double[] start = new double[states.size() + 1];
        double squares = 0;
        for (int k = 0; k < states.size(); k++) {
            for (FirstCrossing crossing : state(k)) {
                Linear low = crossing.low() == 0 ? null : Linear.score(k, StrictMath.log(crossing.low()));
                if (low != null && crossing.exact()) {
                    likelihood.addExactly(low, 0);
                } else {
                    likelihood.addBetween(
                            low, crossing.never() ? null : Linear.score(k, StrictMath.log(crossing.high())), 1);
                }
                double typical = StrictMath.log(crossing.typical());
                start[k + 1] += typical / records.size();
                squares += typical * typical / records.size();
            }
        }
        // The moments, with a floor on the spread so that no record starts far out in a tail.
        double variance = (squares - Linear.dot(start, start)) / states.size();
        double slope = 1 / Math.sqrt(Math.max(0.04, variance));
        Arrays.setAll(start, i -> i == 0 ? slope : slope * start[i]);
        Likelihood.Point maximum = likelihood.maximise(start);
        List<Estimate> estimates = new ArrayList<>();
        for (int k = 0; k < states.size(); k++) {
            Profile profile = Profile.ofState(likelihood, maximum, k);
            Shape shape = profile.shape("the share of records that reach " + states.get(k));
            estimates.add(new Estimate(shape, states.size() == 1 ? profile : null));
        }
        return estimates;
    }

    @Override
    public Sample resample(List<Estimate> fitted, RandomGenerator random) {
        List<List<FirstCrossing>> drawn = new ArrayList<>();
        for (int i = 0; i < records.size(); i++) {
            drawn.add(records.get(random.nextInt(records.size())));
        }
        return new IdaSample(states, link, drawn);
    }

    @Override
    public void describe(List<Estimate> fitted, Worksheet sheet) {
        for (int k = 0; k < states.size(); k++) {
            List<FirstCrossing> own = state(k);
            String state = states.get(k);
            int censored = (int) own.stream().filter(FirstCrossing::never).count();
            sheet.step(state + ".censored", "records that never reached the state", censored, "");
            if (4 * censored > 3 * own.size()) {
                sheet.warn(state + ": " + censored + " of " + own.size()
                        + " records never reached it, so most of its curve is extrapolated");
            }
            if (link == Link.NORMAL && own.stream().allMatch(FirstCrossing::exact)) {
                double[] logs = own.stream()
                        .mapToDouble(crossing -> StrictMath.log(crossing.low()))
                        .toArray();
                Lognormality.describe(logs, state + ".", "the intensities at which the records reach " + state, sheet);
            }
        }
    }

    private List<FirstCrossing> state(int state) {
        return records.stream().map(record -> record.get(state)).toList();
    }

    private void check() {
        if (records.size() < 2) {
            throw new InvalidInputException("one record gives no scatter, so β cannot be found; add records");
        }
        boolean scattered = false;
        for (int k = 0; k < states.size(); k++) {
            double highestLow = 0;
            double lowestHigh = Double.POSITIVE_INFINITY;
            for (FirstCrossing crossing : state(k)) {
                highestLow = Math.max(highestLow, crossing.low());
                lowestHigh = Math.min(lowestHigh, crossing.high());
            }
            if (Double.isInfinite(lowestHigh)) {
                throw new InvalidInputException("no failures: no record reached " + states.get(k)
                        + "; scale the records to higher intensities");
            }
            if (highestLow == 0) {
                throw new InvalidInputException(
                        "all failures: every record collapsed in its first analysis; start from lower intensities");
            }
            scattered |= highestLow > lowestHigh * (1 + 1e-6);
        }
        if (!scattered) {
            throw new InvalidInputException("no scatter: all records could have reached " + String.join(", ", states)
                    + " at one and the same intensity, so β cannot be found; add records, or take smaller steps");
        }
    }
}
