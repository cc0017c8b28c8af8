package org.fragilis.engine.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fragilis.engine.BatchEvaluator;
import org.fragilis.engine.Crossing;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityConversion;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Inverse;

/** The integral ∫P(x)·|dλ(x)| of one model, ready for any number of hazard curves. Thread-safe. */
public final class RiskIntegral {
    /** The share of a rate from which an end of the hazard curve is mentioned. */
    private static final double NOTABLE_END = 0.05;

    /** The longest step in ln x or ln λ; three Gauss points then err by under 1e-6. */
    private static final double LONGEST_STEP = 0.5;

    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final FragilityModel model;
    private final BatchEvaluator evaluator;
    private final HazardIntegration integration;
    private final IntensityConversion conversion;

    /** Levels of the hazard's measure between which the model's curves are smooth and change little. */
    private final double[] cuts;

    private RiskIntegral(
            FragilityModel model, HazardIntegration integration, IntensityConversion conversion, double[] cuts) {
        this.model = model;
        this.evaluator = BatchEvaluator.of(model);
        this.integration = integration;
        this.conversion = conversion;
        this.cuts = cuts;
    }

    /** For hazard curves of the model's own measure. */
    public static RiskIntegral of(FragilityModel model, HazardIntegration integration) {
        return new RiskIntegral(
                model, integration, new IntensityConversion(model.measure(), x -> x, ""), model.scanLevelsSi());
    }

    /** For hazard curves of the measure that a conversion starts from. */
    public static RiskIntegral of(FragilityModel model, HazardIntegration integration, IntensityConversion conversion) {
        double[] cuts = Arrays.stream(model.scanLevelsSi())
                .map(level -> Inverse.of(conversion.si(), level))
                .toArray();
        return new RiskIntegral(model, integration, conversion, cuts);
    }

    /** The risk under one hazard curve. */
    public AnnualRisk over(HazardCurve hazard) {
        if (!hazard.measure().equals(conversion.source())) {
            throw new InvalidInputException("the curves take " + conversion.source() + ", but the hazard curve is for "
                    + hazard.measure() + "; give one for " + conversion.source());
        }
        if (hazard.measure().equals(model.measure())) {
            Checks.dimension(
                    "the hazard's " + hazard.measure(),
                    hazard.unit().of(1),
                    model.unit().dimension());
        }
        Points points = integration == HazardIntegration.OPENQUAKE ? atLevels(hazard) : betweenLevels(hazard);
        double[][] exceedance = new double[model.scale().size()][points.count];
        double moved = evaluator.exceedanceSi(points.levels, points.count, exceedance);
        double[] rates = new double[exceedance.length];
        for (int k = 0; k < rates.length; k++) {
            for (int i = 0; i < points.count; i++) {
                rates[k] += exceedance[k][i] * points.rates[i];
            }
        }
        List<String> notices = endNotices(hazard, exceedance, rates);
        if (moved > Crossing.NOTABLE) {
            notices.add("the curves cross; their repair moved a probability by over " + Crossing.NOTABLE);
        }
        if (!conversion.statement().isEmpty()) {
            notices.add(0, conversion.statement());
        }
        return new AnnualRisk(model.scale(), rates, notices);
    }

    private List<String> endNotices(HazardCurve hazard, double[][] exceedance, double[] rates) {
        List<String> low = new ArrayList<>();
        List<String> high = new ArrayList<>();
        double lastRate = hazard.rates[hazard.rates.length - 1];
        for (int k = 0; k < rates.length; k++) {
            double top = exceedance[k][exceedance[k].length - 1];
            if (hazard.rates[0] * exceedance[k][0] > NOTABLE_END * rates[k]) {
                low.add(model.scale().stateNames().get(k));
            }
            if (lastRate > NOTABLE_END * rates[k] && (top < 0.99 || integration == HazardIntegration.OPENQUAKE)) {
                high.add(model.scale().stateNames().get(k));
            }
        }
        List<String> notices = new ArrayList<>();
        if (!low.isEmpty()) {
            notices.add("the hazard curve starts where " + String.join(", ", low)
                    + " can already be reached, so weaker shaking is missing from the rate; extend it to lower levels");
        }
        if (!high.isEmpty()) {
            notices.add("shaking above the hazard curve's last level could carry over 5 % of the rate of "
                    + String.join(", ", high) + "; extend it to higher levels");
        }
        return notices;
    }

    private Points atLevels(HazardCurve hazard) {
        Points points = new Points();
        double[] rates = hazard.rates;
        for (int i = 0; i < rates.length; i++) {
            points.add(hazard.levelsSi[i], (rates[Math.max(0, i - 1)] - rates[Math.min(rates.length - 1, i + 1)]) / 2);
        }
        return points;
    }

    private Points betweenLevels(HazardCurve hazard) {
        Points points = new Points();
        double[] levels = hazard.levelsSi;
        points.add(levels[0], 0);
        int cut = 0;
        for (int i = 0; i + 1 < levels.length; i++) {
            for (double from = levels[i]; from < levels[i + 1] && hazard.rates[i] > hazard.rates[i + 1]; ) {
                while (cut < cuts.length && cuts[cut] <= from) {
                    cut++;
                }
                double to = cut < cuts.length ? Math.min(cuts[cut], levels[i + 1]) : levels[i + 1];
                addPiece(points, hazard, i, from, to);
                from = to;
            }
        }
        points.add(levels[levels.length - 1], hazard.rates[levels.length - 1]);
        return points;
    }

    private static void addPiece(Points points, HazardCurve hazard, int segment, double from, double to) {
        double x0 = hazard.levelsSi[segment];
        double x1 = hazard.levelsSi[segment + 1];
        double rate0 = hazard.rates[segment];
        double rate1 = hazard.rates[segment + 1];
        if (x0 == 0 || rate1 == 0) {
            for (int g = 0; g < NODES.length; g++) {
                points.add(from + NODES[g] * (to - from), WEIGHTS[g] * (to - from) / (x1 - x0) * (rate0 - rate1));
            }
            return;
        }
        // With u = ln(x/x0): λ = λ0·exp(−k·u), and |dλ| = k·λ·du.
        double slope = (Math.log(rate0) - Math.log(rate1)) / Math.log1p((x1 - x0) / x0);
        double start = Math.log1p((from - x0) / x0);
        double length = Math.log1p((to - x0) / x0) - start;
        int steps = (int) Math.max(1, Math.min(4000, Math.ceil(length * Math.max(1, slope) / LONGEST_STEP)));
        for (int step = 0; step < steps; step++) {
            for (int g = 0; g < NODES.length; g++) {
                double u = start + (step + NODES[g]) * length / steps;
                points.add(x0 * Math.exp(u), WEIGHTS[g] * length / steps * slope * rate0 * Math.exp(-slope * u));
            }
        }
    }

    /** Levels of the model's measure, each with the annual rate of the shaking that it stands for. */
    private final class Points {
        double[] levels = new double[512];
        double[] rates = new double[512];
        int count;

        void add(double hazardLevel, double rate) {
            if (count == levels.length) {
                levels = Arrays.copyOf(levels, 2 * count);
                rates = Arrays.copyOf(rates, 2 * count);
            }
            levels[count] = conversion.si().applyAsDouble(hazardLevel);
            rates[count++] = rate;
        }
    }
}
