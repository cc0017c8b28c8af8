package org.fragilis.samples

import org.fragilis.cli.Outcome
import org.fragilis.cli.fragilis
import java.io.File
import java.nio.file.Path
import kotlin.io.path.isDirectory
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.name
import kotlin.io.path.writeText

/** Runs a page's commands in a scratch folder that looks like the repository's root. Fragilis runs in this process. */
class Terminal(val folder: Path) {
    init {
        val kept = root.resolve("samples").listDirectoryEntries()
            .filter { it.isDirectory() && it.name !in setOf("src", "target") }
            .plusElement(root.resolve("catalog/releases"))
        kept.filter { it.isDirectory() }.forEach {
            it.toFile().copyRecursively(folder.resolve(root.relativize(it)).toFile())
        }
    }

    fun run(command: String): Outcome {
        val outcome = if (Regex(
                "(\\./)?fragilis( .*)?",
            ).matches(command)
        ) {
            own(words(command).drop(1))
        } else {
            shell(command)
        }
        val here = folder.toString() + File.separator
        return Outcome(outcome.code, outcome.out.replace(here, ""), outcome.err.replace(here, ""))
    }

    private fun own(words: List<String>): Outcome {
        val arguments = words.takeWhile { it != ">" }
        val outcome = fragilis(*arguments.toTypedArray(), folder = folder)
        if (arguments.size == words.size) return outcome
        folder.resolve(words.last()).writeText(outcome.out)
        return outcome.copy(out = "")
    }

    private fun shell(command: String): Outcome {
        val builder = ProcessBuilder("sh", "-c", command.replace(LIBRARIES, System.getProperty("java.class.path")))
        builder.environment().merge("PATH", Path.of(System.getProperty("java.home"), "bin").toString()) { old, jdk ->
            jdk + File.pathSeparator + old
        }
        val process = builder.directory(folder.toFile()).redirectErrorStream(true).start()
        process.outputStream.close()
        val out = process.inputStream.readAllBytes().decodeToString()
        return Outcome(process.waitFor(), out, "")
    }

    /** Splits as a shell would, and refuses what a shell would take for its own syntax. */
    private fun words(command: String): List<String> = Regex("""("[^"]*"|'[^']*'|[^\s"'])+""").findAll(command)
        .map { it.value }
        .flatMap { word ->
            val bare = word.replace(QUOTED, "")
            check(bare.none { it in "()|;&<$" } && !bare.startsWith("#")) { "a shell would not pass on $word" }
            if ('*' in bare) matches(word) else listOf(word.replace(QUOTED) { it.value.drop(1).dropLast(1) })
        }
        .toList()

    private fun matches(glob: String): List<String> = folder.resolve(glob.substringBeforeLast('/', ""))
        .listDirectoryEntries(glob.substringAfterLast('/'))
        .map { folder.relativize(it).toString() }
        .sorted()

    private companion object {
        val QUOTED = Regex(""""[^"]*"|'[^']*'""")

        /** Where the launcher leaves the jars; the classes under test stand in for them. */
        const val LIBRARIES = "target/launcher/lib/*"
    }
}
