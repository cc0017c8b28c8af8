/** Accelerograms in files: PEER AT2, ESM ASCII and plain columns. */
@NullMarked
package org.fragilis.formats.motion;

import org.jspecify.annotations.NullMarked;
