package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Where numbers come from: on a class, those of the catalog; on a member, those of one typology. */
@Documented
@Repeatable(Source.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface Source {
    /** The reference as it should be printed. */
    String citation();

    /** Its DOI, without a prefix. */
    String doi() default "";

    /** Where it can be read. */
    String url() default "";

    /** Holds repeated sources. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
    @interface List {
        /** The sources. */
        Source[] value();
    }
}
