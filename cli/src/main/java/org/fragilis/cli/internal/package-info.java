/** The command line's entry point. Not API: the commands and their flags are. */
@NullMarked
package org.fragilis.cli.internal;

import org.jspecify.annotations.NullMarked;
