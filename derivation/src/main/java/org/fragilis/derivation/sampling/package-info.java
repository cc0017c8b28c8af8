/** Populations of buildings, drawn by Latin hypercube from truncated distributions. */
@NullMarked
package org.fragilis.derivation.sampling;

import org.jspecify.annotations.NullMarked;
