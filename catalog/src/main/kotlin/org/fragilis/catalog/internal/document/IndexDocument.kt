package org.fragilis.catalog.internal.document

import kotlinx.serialization.Serializable
import org.fragilis.catalog.internal.yaml.YamlCursor

/** A repository's `index.json`, as it is written. */
@Serializable
internal class IndexDocument(val formatVersion: Double, val catalogs: List<Entry>) {
    @Serializable
    class Entry(val name: String, val description: String, val versions: List<Item>)

    @Serializable
    class Item(
        val version: String,
        val file: String,
        val sha256: String,
        val size: Double,
        val typologies: Double,
        val summary: String = "",
    )

    companion object {
        @JvmStatic
        fun read(cursor: YamlCursor): IndexDocument = YamlDecoder(cursor).decodeDocument(serializer())
    }
}
