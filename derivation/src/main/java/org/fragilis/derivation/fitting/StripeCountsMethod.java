package org.fragilis.derivation.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.Inputs;
import org.fragilis.derivation.Parameter;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.damage.DamageThresholds;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LossRatios;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Numbers;

/** The working of {@link StripeCounts#rule}. */
final class StripeCountsMethod implements DerivationMethod {
    static final String SHARED_RECORDS = "records were analysed more than once, so the analyses are not independent and"
            + " the standard errors and bounds are too narrow; bootstrap bounds from the demands draw whole records";

    private static final List<Parameter> PARAMETERS = Stream.concat(
                    Stream.of(
                            Settings.MEASURE,
                            Parameter.text("scale", "the name of the damage scale")
                                    .optional(),
                            Parameter.text("states", "the states, lightest first, separated by commas")
                                    .withDefault("collapse"),
                            Parameter.series("lossRatios", Dimension.DIMENSIONLESS, "the loss ratio of each state")
                                    .allowingZero()
                                    .optional(),
                            Parameter.series("levels", null, "x, each stripe's intensity"),
                            Parameter.series("analyses", Dimension.DIMENSIONLESS, "n, the analyses in each stripe"),
                            Parameter.series(
                                            "failures",
                                            Dimension.DIMENSIONLESS,
                                            "z, the analyses in each stripe that reached a state, one state after another")
                                    .allowingZero(),
                            Parameter.text("countedFrom", "the demands and thresholds behind the counts; a label only")
                                    .optional(),
                            Parameter.flag("sharedRecords", "whether the same records served several stripes")
                                    .optional(),
                            Settings.SHARED_BETA),
                    Settings.PARAMETERS.stream())
            .toList();

    @Override
    public String name() {
        return "stripes";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public FragilityModel derive(Inputs inputs, Worksheet sheet) {
        Settings settings = Settings.read(inputs);
        LognormalStripes.refuseItsBounds(settings);
        IntensityMeasure measure = IntensityMeasure.parse(inputs.text("measure"));
        DamageScale scale = scale(inputs);
        List<Quantity> levels = inputs.series("levels");
        int[] all = counts(inputs, "failures");
        if (all.length != levels.size() * scale.size()) {
            throw new InvalidInputException("failures needs " + levels.size() + " counts for each of "
                    + scale.stateNames() + ", but has " + all.length + " in all");
        }
        int[][] failures = new int[scale.size()][];
        Arrays.setAll(failures, k -> Arrays.copyOfRange(all, k * levels.size(), (k + 1) * levels.size()));
        StripeCounts counts = StripeCounts.of(measure, scale, levels, counts(inputs, "analyses"), failures);
        if (inputs.has("sharedRecords") && inputs.flag("sharedRecords") && settings.bounds() != BoundsMethod.NONE) {
            sheet.warn(SHARED_RECORDS);
        }
        DamageThresholds.builtIn().stream()
                .filter(known -> known.scale().equals(scale) && inputs.has("countedFrom"))
                .forEach(known -> known.caveat().ifPresent(sheet::warn));
        return new Fitter(settings, measure, levels.get(0).unit(), scale, sheet)
                .fit(
                        settings.groups(scale.size(), (from, to) -> counts.sample(settings.link(), from, to)),
                        "by maximum likelihood");
    }

    private static DamageScale scale(Inputs inputs) {
        List<String> states = Stream.of(inputs.text("states").split(",", -1))
                .map(String::strip)
                .toList();
        String name = inputs.has("scale") ? inputs.text("scale") : String.join("-", states);
        DamageScale scale = Stream.concat(
                        DamageThresholds.builtIn().stream().map(DamageThresholds::scale),
                        Stream.of(DamageThresholds.EUROCODE_8_SCALE))
                .filter(known -> known.name().equals(name) && known.stateNames().equals(states))
                .findFirst()
                .orElseGet(() -> DamageScale.of(name, states.toArray(String[]::new)));
        return inputs.has("lossRatios") ? scale.withLossRatios(LossRatios.of(inputs.seriesSi("lossRatios"))) : scale;
    }

    private static int[] counts(Inputs inputs, String name) {
        double[] values = inputs.seriesSi(name);
        for (double value : values) {
            if (value != (int) value) {
                throw new InvalidInputException(name + " must be whole numbers, but one is " + Numbers.text(value));
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }
}
