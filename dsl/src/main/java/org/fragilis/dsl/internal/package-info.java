/** Not API: anything here may change in any release. */
@NullMarked
package org.fragilis.dsl.internal;

import org.jspecify.annotations.NullMarked;
