/** The methods that a stored rule can name. */
@NullMarked
package org.fragilis.derivation.registry;

import org.jspecify.annotations.NullMarked;
