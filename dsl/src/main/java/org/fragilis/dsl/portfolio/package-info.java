/** How the assets of an exposure find their typologies and loss ratios. */
@NullMarked
package org.fragilis.dsl.portfolio;

import org.jspecify.annotations.NullMarked;
