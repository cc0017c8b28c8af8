package org.fragilis.engine.portfolio;

import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityConversion;
import org.fragilis.engine.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The part of an asset's buildings that are of one typology.
 *
 * @param id the typology's id
 * @param model its curves, whose scale holds the loss ratios. Assets share work where this is the same object.
 * @param weight the share of the asset's buildings and value, in 0..1
 * @param conversion what to do where the shaking lacks the model's own measure; null to refuse
 */
public record TypologyShare(
        String id,
        FragilityModel model,
        double weight,
        @Nullable IntensityConversion conversion) {
    /** How far the weights of an asset may sum from 1. */
    public static final double WEIGHT_TOLERANCE = 1e-6;

    /** Refuses a weight outside 0..1. */
    public TypologyShare {
        Checks.fraction("the weight of " + id, weight);
    }

    /** A share with no conversion. */
    public TypologyShare(String id, FragilityModel model, double weight) {
        this(id, model, weight, null);
    }
}
