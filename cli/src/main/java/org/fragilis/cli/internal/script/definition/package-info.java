/** What a script is compiled against, and what it is given when it runs. */
@NullMarked
package org.fragilis.cli.internal.script.definition;

import org.jspecify.annotations.NullMarked;
