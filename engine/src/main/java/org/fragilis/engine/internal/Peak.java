package org.fragilis.engine.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The largest value of a function of intensity, such as the gap between two curves.
 *
 * @param levelSi where it falls
 * @param value the function there
 */
public record Peak(double levelSi, double value) {
    private static final int REFINEMENTS = 24;

    /** Scans rising levels, then narrows down around the best one if its value is positive. */
    public static Peak of(DoubleUnaryOperator function, double[] levelsSi) {
        int best = 0;
        double value = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < levelsSi.length; i++) {
            double here = function.applyAsDouble(levelsSi[i]);
            if (here > value) {
                value = here;
                best = i;
            }
        }
        double level = levelsSi[best];
        double below = level - levelsSi[Math.max(0, best - 1)];
        double above = levelsSi[Math.min(levelsSi.length - 1, best + 1)] - level;
        for (int i = 0; value > 0 && i < REFINEMENTS; i++) {
            below /= 2;
            above /= 2;
            double left = function.applyAsDouble(level - below);
            double right = function.applyAsDouble(level + above);
            if (left > value && left >= right) {
                value = left;
                level -= below;
                above = below;
            } else if (right > value) {
                value = right;
                level += above;
                below = above;
            }
        }
        return new Peak(level, value);
    }
}
