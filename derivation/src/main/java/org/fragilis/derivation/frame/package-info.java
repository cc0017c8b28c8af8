/** A regular reinforced concrete frame, described by its members and turned into a storey model. */
@NullMarked
package org.fragilis.derivation.frame;

import org.jspecify.annotations.NullMarked;
