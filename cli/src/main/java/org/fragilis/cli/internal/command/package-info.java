/** One class for each command, and the options that they share. Not API: the commands and their flags are. */
@NullMarked
package org.fragilis.cli.internal.command;

import org.jspecify.annotations.NullMarked;
