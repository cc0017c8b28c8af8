package org.fragilis.catalog.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an instance method of an enum that takes a {@code TypologyBuilder} (in Kotlin, an extension of {@code
 * TypologyScope}). It is called on each constant, to add what follows from the constant's own fields.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Describe {}
