/** The descriptions of the built-in catalogs. Not API: load them by name. */
@NullMarked
package org.fragilis.catalog.internal.builtin;

import org.jspecify.annotations.NullMarked;
