package org.fragilis.dsl

import org.fragilis.engine.DamageScale

/** Describes a catalog and checks it. Throws [CatalogException] with every error found. */
public fun catalog(name: String, version: String, describe: CatalogScope.() -> Unit): Catalog =
    CatalogScope(Catalog.builder(name, version)).apply(describe).builder.build()

/** One way in which the members of a family differ. */
public fun <T : Any> axis(name: String, vararg values: T): Axis<T> = Axis(name, values.toList())

/** One way in which the members of a family differ. */
public fun <T : Any> axis(name: String, values: Iterable<T>): Axis<T> = Axis(name, values.toList())

/** The words inside `catalog { }`. [builder] is the Java builder behind them. */
public class CatalogScope(public val builder: CatalogBuilder) : DslScope() {
    /** The catalog in words. */
    public var description: String = ""
        set(value) {
            field = value
            builder.description(value)
        }

    /** A source of all the typologies. */
    public fun source(citation: String, doi: String? = null, url: String? = null) {
        builder.source(Citation(citation, doi, url, null))
    }

    /** The damage scale of the typologies that are described from here on, unless they name another. */
    public fun scale(scale: DamageScale) {
        builder.scale(scale)
    }

    /** Describes a typology. */
    public fun typology(id: String, describe: TypologyScope.() -> Unit) {
        builder.typology(id) { TypologyScope(it).describe() }
    }

    /** Describes a typology that starts as a copy of another. */
    public fun typology(id: String, basedOn: Typology, describe: TypologyScope.() -> Unit) {
        builder.typology(id) { TypologyScope(it.basedOn(basedOn)).describe() }
    }

    /** Describes a typology that starts as a copy of an earlier one in this catalog. */
    public fun typology(id: String, basedOn: String, describe: TypologyScope.() -> Unit) {
        builder.typology(id) { TypologyScope(it.basedOn(builder.get(basedOn))).describe() }
    }

    /** Runs part of the description with a place of your own in its messages, such as a row of an inventory. */
    public fun at(place: String, describe: CatalogScope.() -> Unit) {
        builder.at(place) { describe() }
    }

    /** Adds a finished typology, such as one from another catalog. */
    public fun add(typology: Typology) {
        builder.add(typology)
    }

    /** Describes a typology for each combination of values; [id] holds `{name}` for each axis. */
    public fun family(id: String, axes: List<Axis<*>>, describe: TypologyScope.(FamilyMember) -> Unit) {
        builder.family(id, axes) { typology, member -> TypologyScope(typology).describe(member) }
    }

    /** A family over one axis. */
    public fun <A : Any> family(id: String, a: Axis<A>, describe: TypologyScope.(A) -> Unit): Unit =
        family(id, listOf(a)) { describe(it[a]) }

    /** A family over two axes. */
    public fun <A : Any, B : Any> family(
        id: String,
        a: Axis<A>,
        b: Axis<B>,
        describe: TypologyScope.(A, B) -> Unit,
    ): Unit = family(id, listOf(a, b)) { describe(it[a], it[b]) }

    /** A family over three axes. */
    public fun <A : Any, B : Any, C : Any> family(
        id: String,
        a: Axis<A>,
        b: Axis<B>,
        c: Axis<C>,
        describe: TypologyScope.(A, B, C) -> Unit,
    ): Unit = family(id, listOf(a, b, c)) { describe(it[a], it[b], it[c]) }
}
