package org.fragilis.dsl

/** Keeps the words of an outer block out of an inner one, so that wrong nesting does not compile. */
@DslMarker
public annotation class FragilisDsl

/** A block of the DSL. */
@FragilisDsl
public abstract class DslScope internal constructor() {
    /** Hides the top-level function, whose result would be lost inside a block. */
    @Deprecated("A catalog cannot be nested in another block.", level = DeprecationLevel.ERROR)
    public fun catalog(name: String, version: String, describe: CatalogScope.() -> Unit): Catalog =
        org.fragilis.dsl.catalog(name, version, describe)
}
