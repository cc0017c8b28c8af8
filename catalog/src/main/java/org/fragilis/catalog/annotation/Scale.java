package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The damage scale: on a class, of all its typologies; on a member, of its own. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Scale {
    /** The scale's name. */
    String name();

    /** The states, lightest first. */
    State[] states();

    /** The cost of repair in each state, as a fraction of replacement. */
    double[] lossRatios() default {};
}
