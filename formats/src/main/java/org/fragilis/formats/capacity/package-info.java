/** Pushover results from other programs, and populations of buildings as tables. */
@NullMarked
package org.fragilis.formats.capacity;

import org.jspecify.annotations.NullMarked;
