package org.fragilis.engine.internal;

import java.util.function.DoubleUnaryOperator;

/** Solves a rising function for its argument. */
public final class Inverse {
    private Inverse() {}

    /** The least argument from 1e-12 to 1e12 at which the function reaches the target, by bisection in logarithms. */
    public static double of(DoubleUnaryOperator rising, double target) {
        double low = 1e-12;
        double high = 1e12;
        for (int i = 0; i < 60; i++) {
            double middle = Math.sqrt(low * high);
            if (rising.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
