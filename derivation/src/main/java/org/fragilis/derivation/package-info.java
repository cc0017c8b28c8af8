/** Rules as data: a method's name with its inputs, and the curves and trace that applying it gives. */
@NullMarked
package org.fragilis.derivation;

import org.jspecify.annotations.NullMarked;
