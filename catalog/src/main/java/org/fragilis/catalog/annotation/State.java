package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One state of a {@link Scale}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface State {
    /** Its short name. */
    String name();

    /** What a building in this state looks like. */
    String description() default "";
}
