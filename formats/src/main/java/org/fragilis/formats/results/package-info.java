/** Tables of results from structural analyses, read for fitting. */
@NullMarked
package org.fragilis.formats.results;

import org.jspecify.annotations.NullMarked;
