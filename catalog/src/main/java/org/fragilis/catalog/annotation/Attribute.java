package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Something to search a typology by. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Attribute {
    /** Its name. */
    String name();

    /** A number, {@code true} or {@code false}, a quantity such as {@code 9 m}, or else text. */
    String value();
}
