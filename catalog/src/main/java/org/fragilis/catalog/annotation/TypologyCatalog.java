package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a class as a catalog, or as a part of one: classes with the same name and version are read as one. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TypologyCatalog {
    /** The catalog's name. */
    String name();

    /** Its version, such as {@code 1.0.0}. */
    String version();

    /** The catalog in words. */
    String description() default "";
}
