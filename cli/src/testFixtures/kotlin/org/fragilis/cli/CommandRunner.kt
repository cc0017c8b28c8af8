package org.fragilis.cli

import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.double
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import org.fragilis.cli.internal.command.Commands
import java.io.ByteArrayOutputStream
import java.io.PrintStream
import java.nio.file.Path

/** What a run of the command line gave. */
data class Outcome(val code: Int, val out: String, val err: String) {
    val json: JsonElement get() = Json.parseToJsonElement(out)

    /** Asserts the exit code. */
    fun exits(expected: Int): Outcome = apply { withClue(err + out.take(2000)) { code shouldBe expected } }

    fun ok(): Outcome = exits(0)

    /** Asserts exit 2, no result, no stack trace, and a message with each of these parts. */
    fun refuses(vararg parts: String): Outcome = exits(2).apply {
        out shouldBe ""
        err shouldNotContain "\tat "
        parts.forEach { err shouldContain it }
    }
}

/** Runs the command line in this process, with relative paths starting from [folder]. */
fun fragilis(vararg arguments: Any, folder: Path = Path.of("")): Outcome =
    captured { Commands.execute(folder, *arguments.map(Any::toString).toTypedArray()) }

/** Runs [program] with both standard streams caught. */
fun captured(program: () -> Int): Outcome {
    val (out, err) = ByteArrayOutputStream() to ByteArrayOutputStream()
    val (realOut, realErr) = System.out to System.err
    System.setOut(PrintStream(out, true, Charsets.UTF_8))
    System.setErr(PrintStream(err, true, Charsets.UTF_8))
    try {
        return Outcome(program(), out.toString(Charsets.UTF_8), err.toString(Charsets.UTF_8))
    } finally {
        System.setOut(realOut)
        System.setErr(realErr)
    }
}

operator fun JsonElement.get(key: String): JsonElement = jsonObject.getValue(key)

operator fun JsonElement.get(index: Int): JsonElement = jsonArray[index]

val JsonElement.number: Double get() = jsonPrimitive.double

val JsonElement.text: String get() = jsonPrimitive.content
