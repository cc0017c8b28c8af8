package org.fragilis.derivation.fitting;

import org.apache.commons.numbers.gamma.Erfcx;
import org.fragilis.engine.internal.Normal;

/** A curve family as a standard distribution F of the score z = (ln x − location)/spread, accurate in both tails. */
enum Link {
    NORMAL {
        @Override
        double logCdf(double z) {
            return z > -5
                    ? StrictMath.log(Normal.cdf(z))
                    : StrictMath.log(Erfcx.value(-z / Math.sqrt(2)) / 2) - z * z / 2;
        }

        @Override
        double logSurvival(double z) {
            return logCdf(-z);
        }

        @Override
        double logDensity(double z) {
            return -z * z / 2 - LOG_ROOT_TWO_PI;
        }

        @Override
        double logDensitySlope(double z) {
            return -z;
        }

        @Override
        double logDensityCurvature(double z) {
            return -1;
        }

        @Override
        double score(double probability) {
            return Normal.quantile(probability);
        }
    },
    /** F = 1 − exp(−e^z), which the logarithm of a Weibull variable follows. */
    GUMBEL {
        @Override
        double logCdf(double z) {
            return z < -40 ? z : StrictMath.log(-StrictMath.expm1(-StrictMath.exp(z)));
        }

        @Override
        double logSurvival(double z) {
            return -StrictMath.exp(z);
        }

        @Override
        double logDensity(double z) {
            return z - StrictMath.exp(z);
        }

        @Override
        double logDensitySlope(double z) {
            return 1 - StrictMath.exp(z);
        }

        @Override
        double logDensityCurvature(double z) {
            return -StrictMath.exp(z);
        }

        @Override
        double score(double probability) {
            return StrictMath.log(-StrictMath.log1p(-probability));
        }
    };

    private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    abstract double logCdf(double z);

    abstract double logSurvival(double z);

    abstract double logDensity(double z);

    abstract double logDensitySlope(double z);

    abstract double logDensityCurvature(double z);

    /** The z at which F is this probability. */
    abstract double score(double probability);

    final double cdf(double z) {
        return StrictMath.exp(logCdf(z));
    }

    /** ln(F(high) − F(low)); either end may be infinite. Not a number if the ends are out of order. */
    final double logBetween(double low, double high) {
        if (low == Double.NEGATIVE_INFINITY) {
            return logCdf(high);
        }
        if (high == Double.POSITIVE_INFINITY) {
            return logSurvival(low);
        }
        double outer = low + high > 0 ? logSurvival(low) : logCdf(high);
        double inner = low + high > 0 ? logSurvival(high) : logCdf(low);
        return outer + StrictMath.log(-StrictMath.expm1(inner - outer));
    }
}
