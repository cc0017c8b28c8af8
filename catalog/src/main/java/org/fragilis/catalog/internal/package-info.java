/** File handling shared by the Fragilis modules. Not API: anything here may change in any release. */
@NullMarked
package org.fragilis.catalog.internal;

import org.jspecify.annotations.NullMarked;
