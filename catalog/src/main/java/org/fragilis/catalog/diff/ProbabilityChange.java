package org.fragilis.catalog.diff;

import org.fragilis.engine.Intensity;
import org.fragilis.engine.internal.Numbers;

/**
 * The largest change in any exceedance probability between two models, after their limits and crossing repair.
 *
 * @param state the state whose probability changes most
 * @param intensity where it does, in the unit of the newer model
 * @param before the older model's probability there
 * @param after the newer model's
 */
public record ProbabilityChange(String state, Intensity intensity, double before, double after) {
    /** After less before: positive where the buildings have become more fragile. */
    public double difference() {
        return after - before;
    }

    /** Such as {@code P(D2) +0.12 at SD=1.5 cm}. */
    @Override
    public String toString() {
        return "P(" + state + ") " + (difference() > 0 ? "+" : "") + Numbers.text(difference(), 3) + " at "
                + intensity.measure() + "=" + intensity.value().format(3);
    }
}
