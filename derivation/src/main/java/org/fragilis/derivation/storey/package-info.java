/** A building as one nonlinear spring and one mass a storey: its modes, pushovers and time histories. */
@NullMarked
package org.fragilis.derivation.storey;

import org.jspecify.annotations.NullMarked;
