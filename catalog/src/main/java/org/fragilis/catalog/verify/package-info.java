/** Checks a catalog: derives its curves again, and compares them with what is stored and what its sources printed. */
@NullMarked
package org.fragilis.catalog.verify;

import org.jspecify.annotations.NullMarked;
