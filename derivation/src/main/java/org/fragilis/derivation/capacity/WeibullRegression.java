package org.fragilis.derivation.capacity;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.WeibullCurve;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares fit of P = 1 − exp(−ln 2·(x/median)^shape) to probabilities.
 *
 * @param median the level at which P is one half
 * @param shape β
 * @param spread the factor either side of the median that gives its 90 % confidence interval
 * @param residual the root mean square of the residuals
 */
record WeibullRegression(double median, double shape, double spread, double residual) {
    private static final double LN2 = StrictMath.log(2);
    /** Past this shape the curve is a step: from 5 % to 95 % within 2 % of the median. */
    private static final double STEEPEST = 200;

    static WeibullRegression of(double[] x, double[] p) {
        double[] logs = Arrays.stream(x).map(StrictMath::log).toArray();
        try {
            LeastSquaresOptimizer.Optimum best = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(1e-14)
                    .optimize(new LeastSquaresBuilder()
                            .model(at -> values(logs, at), at -> jacobian(logs, at))
                            .target(p)
                            .start(start(logs, p))
                            .maxEvaluations(5000)
                            .maxIterations(2000)
                            .build());
            double shape = StrictMath.exp(best.getPoint().getEntry(1));
            int freedom = x.length - 2;
            double error = best.getSigma(1e-14).getEntry(0) * best.getCost() / Math.sqrt(freedom);
            double t = new TDistribution(null, freedom).inverseCumulativeProbability(0.95);
            double spread = StrictMath.exp(t * error);
            if (!(shape < STEEPEST) || !Double.isFinite(spread)) {
                throw noFit(null);
            }
            return new WeibullRegression(StrictMath.exp(best.getPoint().getEntry(0)), shape, spread, best.getRMS());
        } catch (MathIllegalStateException | SingularMatrixException e) {
            throw noFit(e);
        }
    }

    /** The curve on x in m/s², with its median multiplied by a factor. */
    WeibullCurve curve(double factor) {
        return new WeibullCurve(
                LN2 / StrictMath.pow(median * factor, shape), shape, PhysicalUnit.METRE_PER_SECOND_SQUARED);
    }

    private static InvalidInputException noFit(@Nullable Exception cause) {
        return new InvalidInputException(
                "the exceedances form a step or a flat line, which no Weibull curve fits;"
                        + " the buildings must differ in strength or stiffness",
                cause);
    }

    /** The best of a coarse grid, since the sum of squares is flat far from its least value. */
    private static double[] start(double[] logs, double[] p) {
        double[] best = {0, 0};
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < logs.length; i += Math.max(1, logs.length / 50)) {
            for (double logShape : new double[] {0, 1, 2, 3}) {
                double[] at = {logs[i], logShape};
                double[] fitted = values(logs, at);
                double sum = 0;
                for (int j = 0; j < p.length; j++) {
                    sum += (fitted[j] - p[j]) * (fitted[j] - p[j]);
                }
                if (sum < least) {
                    least = sum;
                    best = at;
                }
            }
        }
        return best;
    }

    private static double[] values(double[] logs, double[] at) {
        return Arrays.stream(logs)
                .map(log -> -StrictMath.expm1(-hazard(log, at)))
                .toArray();
    }

    private static double[][] jacobian(double[] logs, double[] at) {
        double shape = StrictMath.exp(at[1]);
        double[][] rows = new double[logs.length][];
        for (int i = 0; i < logs.length; i++) {
            double hazard = hazard(logs[i], at);
            double slope = hazard * StrictMath.exp(-hazard) * shape;
            rows[i] = new double[] {-slope, slope * (logs[i] - at[0])};
        }
        return rows;
    }

    private static double hazard(double log, double[] at) {
        return LN2 * StrictMath.exp(Math.min(50, StrictMath.exp(at[1]) * (log - at[0])));
    }
}
