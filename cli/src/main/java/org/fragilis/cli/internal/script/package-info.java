/** Compiles, caches and runs scripts. Not API: anything here may change in any release. */
@NullMarked
package org.fragilis.cli.internal.script;

import org.jspecify.annotations.NullMarked;
