package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States the curves P = 1 − exp(−α·x^β), with x in the unit of the {@link Measure}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Weibull {
    /** α of each state, lightest first. */
    double[] alphas();

    /** One β for all states, or one for each. */
    double[] beta();
}
