/** The spectra of design codes. */
@NullMarked
package org.fragilis.derivation.spectrum;

import org.jspecify.annotations.NullMarked;
