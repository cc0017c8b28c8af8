/** Quantities, intensity measures, fragility curves and the damage and loss that follow from them. No I/O. */
@NullMarked
package org.fragilis.engine;

import org.jspecify.annotations.NullMarked;
