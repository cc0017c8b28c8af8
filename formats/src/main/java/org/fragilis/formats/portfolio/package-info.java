/** The files of a portfolio: exposure, ground motion, mapping, consequences and hazard in, and results out. */
@NullMarked
package org.fragilis.formats.portfolio;

import org.jspecify.annotations.NullMarked;
