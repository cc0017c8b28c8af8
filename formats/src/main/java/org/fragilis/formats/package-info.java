/** Other people's files. {@link org.fragilis.formats.Catalogs} opens a catalog wherever it is kept. */
@NullMarked
package org.fragilis.formats;

import org.jspecify.annotations.NullMarked;
