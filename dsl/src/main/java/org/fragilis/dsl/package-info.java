/** Typologies, design codes and catalogs: immutable values with Java builders, and a Kotlin layer over them. */
@NullMarked
package org.fragilis.dsl;

import org.jspecify.annotations.NullMarked;
