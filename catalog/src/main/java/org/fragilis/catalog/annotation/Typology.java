package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks one typology: an enum constant whose curves are annotations too, or a method that takes a {@code
 * TypologyBuilder} (in Kotlin, an extension of {@code TypologyScope}) and adds whatever the annotations do not state.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Typology {
    /** The name that is unique in the catalog. */
    String id();

    /** The buildings in words. */
    String description() default "";

    /** What to search by. */
    Attribute[] attributes() default {};

    /** A method's place among the methods, which follow the constants. Ties go by the method's name. */
    int order() default 0;
}
