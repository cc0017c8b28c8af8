/** Curves from pushover results: back-analysis of a population by FEMA 440, and RISK-UE thresholds on one curve. */
@NullMarked
package org.fragilis.derivation.capacity;

import org.jspecify.annotations.NullMarked;
