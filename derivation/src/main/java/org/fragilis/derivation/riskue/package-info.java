/** Curves from design-code parameters, by level 2 of RISK-UE. */
@NullMarked
package org.fragilis.derivation.riskue;

import org.jspecify.annotations.NullMarked;
