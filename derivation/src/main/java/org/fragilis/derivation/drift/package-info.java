/** Curves for ductile concrete frames from a simplified model of their drift demand. */
@NullMarked
package org.fragilis.derivation.drift;

import org.jspecify.annotations.NullMarked;
