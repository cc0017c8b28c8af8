/** Accelerograms: their intensity measures and spectra, scaling to a code spectrum, and synthetic records. */
@NullMarked
package org.fragilis.derivation.motion;

import org.jspecify.annotations.NullMarked;
