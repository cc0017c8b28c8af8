/**
 * Curves from the results of structural analyses. Start from {@link org.fragilis.derivation.fitting.StripeCounts} for
 * counts of failures, or from {@link org.fragilis.derivation.fitting.FitMethod} for demands such as drifts.
 */
@NullMarked
package org.fragilis.derivation.fitting;

import org.jspecify.annotations.NullMarked;
