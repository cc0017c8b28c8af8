package org.fragilis.engine.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate in both tails. */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Normal() {}

    /** Φ(z). */
    public static double cdf(double z) {
        return 0.5 * Erfc.value(-z / ROOT_TWO);
    }

    /** The z at which Φ(z) = p. */
    public static double quantile(double p) {
        return -ROOT_TWO * InverseErfc.value(2 * p);
    }
}
