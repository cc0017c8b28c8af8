package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The measure and unit of annotated curves: on a class, of all of them; on a member, of its own. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Measure {
    /** The measure, such as {@code PGA} or {@code SA(1.0)}. */
    String name();

    /** The unit of the numbers, such as {@code g}. */
    String unit();
}
