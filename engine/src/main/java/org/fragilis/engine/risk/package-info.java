/** Annual rates of damage, from a hazard curve and a fragility model. */
@NullMarked
package org.fragilis.engine.risk;

import org.jspecify.annotations.NullMarked;
