package org.fragilis.cli

import io.kotest.core.TestConfiguration
import io.kotest.engine.spec.tempdir
import java.nio.file.Path
import kotlin.io.path.createParentDirectories
import kotlin.io.path.readText
import kotlin.io.path.writeText

/** A scratch folder in which commands run. */
class Folder(val path: Path) {
    operator fun set(name: String, text: String) = path.resolve(name).createParentDirectories().writeText(text)

    operator fun get(name: String): String = path.resolve(name).readText()

    /** Runs a command whose words are separated by spaces, followed by any [more] words. */
    fun run(command: String, vararg more: Any): Outcome =
        fragilis(*command.split(' ').toTypedArray(), *more, folder = path)

/** The commands that the help lists. */
    fun commands(): List<String> =
        Regex("(?m)^  ([a-z]+) {2,}[A-Z]").findAll(run("--help").ok().out).map { it.groupValues[1] }.toList()
}

fun TestConfiguration.folder(vararg files: Pair<String, String>): Folder =
    Folder(tempdir().toPath()).apply { files.forEach { (name, text) -> this[name] = text } }
