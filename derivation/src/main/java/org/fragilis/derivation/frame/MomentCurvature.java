package org.fragilis.derivation.frame;

import org.fragilis.engine.Quantity;

/**
 * Three points of a section's moment-curvature curve. Each is the first at which either strain is reached.
 *
 * @param firstYield the bars at their yield strain, or the concrete at 0.002
 * @param nominal the bars at 0.015, or the concrete at 0.004
 * @param ultimate the bars at 0.6·εsu, or the core at its ultimate strain
 */
public record MomentCurvature(Point firstYield, Point nominal, Point ultimate) {
    /**
     * One state of the section.
     *
     * @param moment about the middle of the depth
     * @param curvaturePerMetre φ, in 1/m
     * @param neutralAxis its depth from the compressed face
     */
    public record Point(Quantity moment, double curvaturePerMetre, Quantity neutralAxis) {}
}
