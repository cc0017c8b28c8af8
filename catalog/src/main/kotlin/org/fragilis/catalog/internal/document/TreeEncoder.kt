package org.fragilis.catalog.internal.document

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.encoding.CompositeEncoder
import kotlinx.serialization.modules.EmptySerializersModule
import kotlinx.serialization.modules.SerializersModule

/** Turns a document into maps, lists and leaves, which the YAML and JSON writers both take. */
@OptIn(ExperimentalSerializationApi::class)
internal class TreeEncoder private constructor(private val parent: TreeEncoder?) : AbstractEncoder() {
    private val items = ArrayList<Any>()

    override val serializersModule: SerializersModule get() = EmptySerializersModule()

    override fun beginStructure(descriptor: SerialDescriptor): CompositeEncoder = TreeEncoder(this)

    override fun shouldEncodeElementDefault(descriptor: SerialDescriptor, index: Int): Boolean = false

    override fun encodeElement(descriptor: SerialDescriptor, index: Int): Boolean {
        if (descriptor.kind == StructureKind.CLASS) items += descriptor.getElementName(index)
        return true
    }

    override fun encodeValue(value: Any) {
        items.add(value)
    }

    override fun endStructure(descriptor: SerialDescriptor) {
        parent?.encodeValue(
            if (descriptor.kind == StructureKind.LIST) {
                items
            } else {
                (0 until items.size / 2).associate { items[2 * it] to items[2 * it + 1] }
            },
        )
    }

    companion object {
        fun <T> encode(serializer: SerializationStrategy<T>, document: T): Map<*, *> =
            TreeEncoder(null).apply { encodeSerializableValue(serializer, document) }.items.single() as Map<*, *>
    }
}
