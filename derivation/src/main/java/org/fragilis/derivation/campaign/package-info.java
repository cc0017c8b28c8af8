/** Many time histories at once, over buildings, records and intensities, as input to the fitting rules. */
@NullMarked
package org.fragilis.derivation.campaign;

import org.jspecify.annotations.NullMarked;
