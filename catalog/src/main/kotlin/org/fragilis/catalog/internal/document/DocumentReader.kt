package org.fragilis.catalog.internal.document

import org.fragilis.catalog.internal.yaml.YamlCursor
import org.fragilis.catalog.internal.yaml.YamlError
import org.fragilis.derivation.Derivation
import org.fragilis.derivation.Inputs
import org.fragilis.derivation.Rule
import org.fragilis.derivation.Step
import org.fragilis.derivation.registry.Methods
import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Citation
import org.fragilis.dsl.Note
import org.fragilis.dsl.PrintedValues
import org.fragilis.dsl.Typology
import org.fragilis.dsl.Version
import org.fragilis.engine.CurveBounds
import org.fragilis.engine.DamageScale
import org.fragilis.engine.DamageState
import org.fragilis.engine.FragilityCurve
import org.fragilis.engine.FragilityModel
import org.fragilis.engine.IntensityLimits
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.InvalidInputException
import org.fragilis.engine.LognormalCurve
import org.fragilis.engine.LossRatios
import org.fragilis.engine.PhysicalUnit
import org.fragilis.engine.ScaledCurve
import org.fragilis.engine.TabulatedCurve
import org.fragilis.engine.WeibullCurve
import org.fragilis.engine.internal.Names

/** From documents to a catalog. Stored curves are taken as they are: nothing is derived on reading. */
internal object DocumentReader {
    private val PARAMETERS = mapOf(
        "lognormal" to listOf("median", "beta"),
        "weibull" to listOf("alpha", "beta"),
        "tabulated" to listOf("levels", "probabilities"),
    )

    @JvmStatic
    fun read(cursor: YamlCursor): Catalog {
        val document = YamlDecoder(cursor).decodeDocument(CatalogDocument.serializer())
        val scales = HashMap<String, DamageScale>()
        for (scale in document.damageScales) {
            at(scale) {
                val states = scale.states.map { DamageState(it.name, it.description) }
                if (scales.put(scale.name, DamageScale.of(scale.name, states)) != null) {
                    fail("the damage scale ${scale.name} is repeated; keep one")
                }
            }
        }
        val lines = HashMap<String, Int>()
        val typologies = document.typologies.map { typology ->
            try {
                at(typology) {
                    lines.put(typology.id, typology.line)?.let { fail("the id is repeated; line $it has it too") }
                    typology(typology, scales)
                }
            } catch (e: YamlError) {
                throw e.about(typology.id)
            }
        }
        return at(document) {
            val sources = document.sources.map(::citation)
            Catalog.of(document.name, Version.parse(document.version), document.description, sources, typologies)
        }
    }

    /** Refuses a format that this release does not read. */
    @JvmStatic
    fun checkFormat(version: Double) {
        FormatVersionSerializer.check(version)
    }

    private fun typology(document: TypologyDocument, scales: Map<String, DamageScale>): Typology {
        val named = document.damageScale?.let { scales[it] ?: throw Names.unknown("damage scale", it, scales.keys) }
            ?: document.curves.map {
                it.state
            }.let { DamageScale.of(it.joinToString("-").take(200), *it.toTypedArray()) }
        val scale = document.lossRatios?.let { named.withLossRatios(LossRatios(it)) } ?: named
        val intensity = document.intensity
        val unit = at(intensity) { PhysicalUnit.parse(intensity.unit) }
        val curves = curves(document.curves, scale, unit)
        val model = at(intensity) {
            val (noDamage, minimum, maximum) = listOf(intensity.noDamage, intensity.minimum, intensity.maximum)
                .map { it?.let(unit::of) }
            FragilityModel.of(IntensityMeasure.parse(intensity.measure), scale, curves)
                .withLimits(IntensityLimits(noDamage, minimum, maximum))
        }
        val bounds = document.bounds?.let {
            CurveBounds(it.description, curves(it.lower, scale, unit), curves(it.upper, scale, unit))
        }
        val builder = Typology.builder(document.id).description(document.description)
        if (document.derivation == null) {
            builder.model(model)
            bounds?.let(builder::bounds)
        } else {
            builder.derivation(derivation(document.derivation, model, bounds))
        }
        document.attributes.forEach { (name, value) -> builder.attribute(name, value) }
        document.sources.forEach { builder.source(citation(it)) }
        document.printed?.let { builder.printed(PrintedValues(it.tolerance, it.values)) }
        document.notes.forEach { builder.note(note(it)) }
        return builder.build()
    }

    private fun curves(documents: List<CurveDocument>, scale: DamageScale, unit: PhysicalUnit): List<FragilityCurve> {
        val states = documents.map { it.state }
        if (states != scale.stateNames()) {
            fail("the curves are for $states, but the damage scale is $scale; give one for each state, in that order")
        }
        return documents.map { at(it) { curve(it, unit) } }
    }

    private fun curve(document: CurveDocument, unit: PhysicalUnit): FragilityCurve = with(document) {
        val needed = PARAMETERS[family] ?: throw Names.unknown("curve family", family, PARAMETERS.keys)
        val given = listOfNotNull(median, alpha, beta, levels, probabilities).size
        val curve = when {
            given != needed.size -> null

            family == "lognormal" && median != null && beta != null -> LognormalCurve(unit.of(median), beta)

            family == "weibull" && alpha != null && beta != null -> WeibullCurve(alpha, beta, unit)

            family == "tabulated" && levels != null && probabilities != null ->
                TabulatedCurve(levels.toDoubleArray(), probabilities.toDoubleArray(), unit)

            else -> null
        } ?: fail("a $family curve takes ${needed.joinToString(" and ")}; give both, and no other parameter")
        if (share == null) curve else ScaledCurve(curve, share)
    }

    private fun derivation(document: DerivationDocument, model: FragilityModel, bounds: CurveBounds?) = at(document) {
        val inputs = Inputs.of(document.inputs)
        val stored = Rule.needingSource(document.method, inputs)
        val rule = document.dataSha256?.let(stored::withDataSha256)
            ?: Methods.find(document.method).map { Rule.of(it, inputs) }.orElse(stored)
        val trace = document.trace.map { Step(it.name, it.formula, it.working, it.value) }
        Derivation.of(rule, model, bounds, trace, document.warnings)
    }

    private fun citation(source: SourceDocument) = at(source) {
        Citation(source.citation, source.doi, source.url, source.sha256)
    }

    private fun note(note: NoteDocument) = at(note) {
        val kind = Note.Kind.entries.find { it.toString() == note.kind }
            ?: throw Names.unknown("kind of note", note.kind, Note.Kind.entries.map { it.toString() })
        Note(kind, note.input, note.text)
    }

    private fun fail(message: String): Nothing = throw InvalidInputException(message)

    private inline fun <T> at(part: Located, read: () -> T): T = try {
        read()
    } catch (e: InvalidInputException) {
        throw e as? YamlError ?: YamlError(part.line, 0, e.message)
    }
}
