/** From structural response to damage states: named drift scales, the Park-Ang index and the bilinear fit. */
@NullMarked
package org.fragilis.derivation.damage;

import org.jspecify.annotations.NullMarked;
