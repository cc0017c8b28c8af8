package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** States the curves P = Φ(ln(x/θ)/β), in the unit of the {@link Measure}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Lognormal {
    /** θ of each state, lightest first. */
    double[] medians();

    /** One β for all states, or one for each. */
    double[] beta();
}
