package org.fragilis.engine;

import java.io.Serializable;
import org.fragilis.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one model at many intensities, on primitive arrays and with no allocation. Results lie within 1e-12 of
 * {@link FragilityModel#exceedanceSi}; a lognormal probability under 1e-17 comes out as 0. Thread-safe.
 */
public final class BatchEvaluator implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Few enough values that a block stays in the processor's cache from one pass to the next. */
    private static final int BLOCK = 512;

    /** A logarithm so low that every lognormal curve gives 0. */
    private static final double NO_SHAKING = -1e5;

    private final FragilityModel model;
    private final FragilityCurve[] curves;
    private final double[] logMedians;
    private final double[] betas;
    private final boolean lognormal;
    private final @Nullable TabulatedKernel tabulated;
    private final boolean mayCross;

    private BatchEvaluator(FragilityModel model) {
        this.model = model;
        this.curves = model.curves().toArray(new FragilityCurve[0]);
        this.logMedians = new double[curves.length];
        this.betas = new double[curves.length];
        boolean all = true;
        boolean parallel = true;
        for (int k = 0; k < curves.length; k++) {
            if (curves[k] instanceof LognormalCurve curve) {
                logMedians[k] = StrictMath.log(curve.median().si());
                betas[k] = curve.beta();
            }
            all &= betas[k] >= LognormalKernel.LEAST_BETA && betas[k] <= 20 && Math.abs(logMedians[k]) <= 30;
            parallel &= k == 0 || (betas[k] == betas[k - 1] && logMedians[k] > logMedians[k - 1] + 1e-6);
        }
        this.lognormal = all;
        this.tabulated = TabulatedKernel.of(model);
        this.mayCross = !(all && parallel);
    }

    /** The evaluator of a model. */
    public static BatchEvaluator of(FragilityModel model) {
        return new BatchEvaluator(model);
    }

    /**
     * The probability of reaching each state, after limits and crossing repair.
     *
     * @param intensities in SI units, each finite and 0 or more
     * @param count how many of them to evaluate, from the first
     * @param exceedance receives the result as {@code exceedance[state][i]}; a separate array for each state
     * @return the most that the repair moved a probability
     */
    public double exceedanceSi(double[] intensities, int count, double[][] exceedance) {
        boolean fits = count >= 0 && count <= intensities.length && exceedance.length >= curves.length;
        for (int k = 0; fits && k < curves.length; k++) {
            fits = exceedance[k].length >= count && exceedance[k] != intensities;
        }
        if (!fits) {
            throw new InvalidInputException("a batch of " + count + " intensities needs that many values, and an array"
                    + " of that length for each of the " + curves.length + " states");
        }
        double moved = 0;
        for (int from = 0; from < count; from += BLOCK) {
            int to = from + Math.min(BLOCK, count - from);
            if (lognormal) {
                double[] logs = exceedance[curves.length - 1];
                logarithms(intensities, logs, from, to);
                for (int k = 0; k < curves.length; k++) {
                    LognormalKernel.cdf(logs, logMedians[k], betas[k], exceedance[k], from, to);
                }
            } else if (tabulated != null) {
                tabulated.exceedance(intensities, exceedance, from, to);
            } else {
                anyFamily(intensities, exceedance, from, to);
            }
            if (mayCross) {
                moved = Math.max(moved, repair(intensities, exceedance, from, to));
            }
        }
        return moved;
    }

    private void logarithms(double[] intensities, double[] logs, int from, int to) {
        double noDamage = model.noDamageSi;
        double minimum = model.minimumSi;
        double maximum = Math.min(model.maximumSi, Double.MAX_VALUE);
        for (int i = from; i < to; i++) {
            double x = intensities[i];
            if (!(x > noDamage && x >= minimum && x <= maximum)) {
                Checks.nonNegative("the intensity", x);
                if (x <= noDamage) {
                    logs[i] = NO_SHAKING;
                    continue;
                }
                x = x < minimum ? minimum : maximum;
            }
            logs[i] = LognormalKernel.log(x);
        }
    }

    private void anyFamily(double[] intensities, double[][] exceedance, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = Checks.nonNegative("the intensity", intensities[i]);
            for (int k = 0; k < curves.length; k++) {
                exceedance[k][i] = model.limited(k, x);
            }
        }
    }

    private double repair(double[] intensities, double[][] exceedance, int from, int to) {
        boolean cap = model.crossingRepair() == CrossingRepair.CAP;
        double moved = 0;
        for (int step = 1; step < curves.length; step++) {
            int k = cap ? step : curves.length - step;
            double[] lighter = exceedance[k - 1];
            double[] heavier = exceedance[k];
            for (int i = from; i < to; i++) {
                double excess = heavier[i] - lighter[i];
                if (excess > moved) {
                    moved = excess;
                    if (model.crossingRepair() == CrossingRepair.REJECT) {
                        model.exceedanceSi(intensities[i], new double[curves.length]); // throws, unless it is rounding
                    }
                }
            }
            if (moved > 0) {
                order(lighter, heavier, cap, from, to);
            }
        }
        return moved;
    }

    private static void order(double[] lighter, double[] heavier, boolean cap, int from, int to) {
        if (cap) {
            for (int i = from; i < to; i++) {
                heavier[i] = Math.min(heavier[i], lighter[i]);
            }
        } else {
            for (int i = from; i < to; i++) {
                lighter[i] = Math.max(lighter[i], heavier[i]);
            }
        }
    }
}
