/** Catalogs as files: YAML, the built-in catalogs, and what follows from their versions. */
@NullMarked
package org.fragilis.catalog;

import org.jspecify.annotations.NullMarked;
