/** What changed between two catalogs, what it does to the probabilities, and the version that it needs. */
@NullMarked
package org.fragilis.catalog.diff;

import org.jspecify.annotations.NullMarked;
