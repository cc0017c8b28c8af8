package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method that takes a {@code CatalogBuilder} (in Kotlin, an extension of {@code CatalogScope}) and adds typologies. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Typologies {
    /** The method's place among the methods, which follow the constants. Ties go by the method's name. */
    int order() default 0;
}
