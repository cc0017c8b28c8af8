package org.fragilis.derivation.fitting;

import org.jspecify.annotations.Nullable;

/**
 * One state's fitted curve.
 *
 * @param shape the curve
 * @param profile its likelihood; null where the method has no true one
 */
record Estimate(Shape shape, @Nullable Profile profile) {}
