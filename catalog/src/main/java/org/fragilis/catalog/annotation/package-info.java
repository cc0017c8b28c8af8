/** Catalogs as annotated Java or Kotlin classes. {@link org.fragilis.catalog.annotation.AnnotatedCatalogs} reads them. */
@NullMarked
package org.fragilis.catalog.annotation;

import org.jspecify.annotations.NullMarked;
