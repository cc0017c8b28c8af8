/** Publishing catalogs to a folder of static files that is also a web site, and reading pinned versions back. */
@NullMarked
package org.fragilis.catalog.repository;

import org.jspecify.annotations.NullMarked;
