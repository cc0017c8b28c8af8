package org.fragilis.samples

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import org.fragilis.cli.Outcome
import org.fragilis.cli.fragilis
import java.io.File
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipFile
import kotlin.io.path.createParentDirectories
import kotlin.io.path.exists
import kotlin.io.path.isDirectory
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.name
import kotlin.io.path.readText

private val archive: Path? = root.resolve("cli/target").takeIf {
    it.exists()
}?.listDirectoryEntries("fragilis-*.zip")?.firstOrNull()

private val jdks = listOfNotNull(System.getProperty("java.home"), System.getenv("FRAGILIS_OTHER_JDK"))

/** Runs the distribution as a user would. It exists once the build has reached `package`. */
class ArchiveTest :
    FunSpec({
        test("unpacked under a path with a space, it evaluates, builds and plots alike on each JDK")
            .config(enabled = archive != null && File.separatorChar == '/') {
                val folder = tempdir().toPath().resolve("my tools")
                ZipFile(archive!!.toFile()).use { zip ->
                    for (entry in zip.entries().toList().filterNot { it.isDirectory }) {
                        Files.copy(zip.getInputStream(entry), folder.resolve(entry.name).createParentDirectories())
                    }
                }
                val home = folder.listDirectoryEntries().single()
                val written = jdks.map { jdk ->
                    val work = tempdir()
                    fun run(vararg arguments: String): Outcome {
                        val builder = ProcessBuilder("sh", "$home/bin/fragilis", *arguments).directory(work)
                        builder.environment() += mapOf("JAVA_HOME" to jdk, "FRAGILIS_CACHE" to "$work/cache")
                        builder.environment().remove("JAVA_TOOL_OPTIONS") // Java itself would report it.
                        val process = builder.redirectError(work.resolve("err")).start()
                        val out = process.inputStream.readAllBytes().decodeToString()
                        return Outcome(process.waitFor(), out, work.resolve("err").readText()).ok()
                    }
                    run("--version") shouldBe Outcome(0, home.name.replace('-', ' ') + "\n", "")
                    val eval = arrayOf("eval", "RCMRF-F7", "--im", "SA(2.75)=0.09g")
                    run(*eval) shouldBe fragilis(*eval)
                    val built = run("build", "$home/samples/stripes-to-catalog/school.fragilis.kts")
                    built.err shouldBe ""
                    run("plot", "LSRC-2", "-o", "curves.svg") shouldBe Outcome(0, "", "")
                    run("export", "iran-2800", "--to", "yaml").out shouldBe
                        root.resolve("catalog/releases/iran-2800-1.0.0.yaml").readText()
                    built.out + work.resolve("curves.svg").readText()
                }
                written.distinct().size shouldBe 1
            }
    })
