package org.fragilis.engine;

import java.io.Serializable;
import java.util.List;

/**
 * Curves that bracket a model's own, one for each state on either side.
 *
 * @param description what the bounds are, such as "90 % profile likelihood"
 * @param lower the curves of lower probability
 * @param upper the curves of higher probability
 */
public record CurveBounds(String description, List<FragilityCurve> lower, List<FragilityCurve> upper)
        implements Serializable {
    /** Copies the lists. */
    public CurveBounds {
        lower = List.copyOf(lower);
        upper = List.copyOf(upper);
    }
}
