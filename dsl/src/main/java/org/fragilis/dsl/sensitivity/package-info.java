/** How a typology's damage answers to the inputs of its rule. */
@NullMarked
package org.fragilis.dsl.sensitivity;

import org.jspecify.annotations.NullMarked;
