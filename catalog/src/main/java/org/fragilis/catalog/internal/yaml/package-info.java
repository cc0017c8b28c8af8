/** YAML as a stream of tokens, and as deterministic text. Not API: anything here may change in any release. */
@NullMarked
package org.fragilis.catalog.internal.yaml;

import org.jspecify.annotations.NullMarked;
