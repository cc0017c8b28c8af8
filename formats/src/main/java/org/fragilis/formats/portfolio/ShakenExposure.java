package org.fragilis.formats.portfolio;

import org.fragilis.engine.portfolio.Exposure;
import org.fragilis.engine.portfolio.GroundMotionField;

/**
 * An exposure with intensity columns of its own.
 *
 * @param exposure the assets
 * @param shaking one event, with values at each asset
 */
public record ShakenExposure(Exposure exposure, GroundMotionField shaking) {}
