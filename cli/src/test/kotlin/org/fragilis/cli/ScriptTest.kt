package org.fragilis.cli

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.cli.internal.command.Commands
import org.fragilis.engine.InvalidInputException
import org.fragilis.formats.Catalogs
import java.io.File
import java.net.URLClassLoader
import java.nio.file.Path
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.readBytes
import kotlin.io.path.writeBytes

private val WALLS = """
    catalog("walls", version = "1.0.0") {
        typology("W1") { lognormal(PGA, listOf(0.2.g, 0.4.g), beta = 0.5) }
    }
""".trimIndent()

class ScriptTest :
    FunSpec({
        fun failedBuild(script: String, vararg parts: String) {
            val here = folder("a.fragilis.kts" to script, "out.yaml" to "kept")
            here.run("build a.fragilis.kts -o out.yaml").refuses(*parts)
            here["out.yaml"] shouldBe "kept"
            here.path.listDirectoryEntries().size shouldBe 2
        }

        test("a syntax error gives file, line and cause, and leaves the output as it was") {
            failedBuild(WALLS.replace("0.5)", "0.5"), "a.fragilis.kts:2:", "Expecting")
        }

        test("so does an exception, also from inlined code") {
            failedBuild("$WALLS\nlistOf(1).first { it > 1 }", "a.fragilis.kts:4: NoSuchElementException")
        }

        test("failed checks are all reported in one run, each with its line") {
            failedBuild(
                """
                catalog("walls", version = "1.0.0") {
                    typology("A") { lognormal(PGA, listOf(0.4.g, 0.2.g), beta = 0.5) }
                    typology("B") { driftDemand(1.s, height = 0.m) }
                    typology("B") { driftDemand(1.s, height = 9.m) }
                    typology("C") { driftDemand(4.s, height = 90.m) }
                }
                """.trimIndent(),
                "error: a.fragilis.kts:2: A:",
                "error: a.fragilis.kts:3: B: height",
                "error: a.fragilis.kts:4: B:",
                "warning: a.fragilis.kts:5: C:",
            )
        }

        test("wrong nesting and a bare number do not compile") {
            failedBuild(
                """
                catalog("walls", version = "1.0.0") {
                    typology("A") { typology("B") { } }
                    typology("C") { driftDemand(1.s, height = 9.0) }
                    driftDemand(1.s, height = 9.m)
                }
                """.trimIndent(),
                "a.fragilis.kts:2:21:",
                "It belongs in an outer block.",
                "a.fragilis.kts:3:",
                "a.fragilis.kts:4:5: Unresolved reference",
            )
        }

        test("a script takes arguments, and its paths start from its own folder") {
            val here = folder(
                "study/levels.csv" to "level (g)\n0.2\n",
                "study/walls.fragilis.kts" to WALLS,
                "study/run.fragilis.kts" to """
                    val level = table("levels.csv").rows()[0].quantity("level")
                    write(args[1], "" + load("walls.fragilis.kts")["W1"].evaluate(PGA.at(level)).exceedance("D1"))
                    println(args)
                """.trimIndent(),
            )
            here.run("run study/run.fragilis.kts --out median.txt").ok().out shouldBe "[--out, median.txt]\n"
            here["study/median.txt"] shouldBe "0.5"
        }

        test("a damaged cache entry is compiled again") {
            val here = folder("walls.fragilis.kts" to "// ${System.nanoTime()}\n$WALLS")
            val clean = here.run("build walls.fragilis.kts").ok().out
            val entry = Path.of(System.getenv("FRAGILIS_CACHE")).listDirectoryEntries("*.compiled")
                .maxBy { it.toFile().lastModified() }
            val bytes = entry.readBytes()
            for (damaged in listOf(bytes.copyOf(bytes.size / 2), bytes.clone().also { it[it.size / 2]++ })) {
                entry.writeBytes(damaged)
                here.run("build walls.fragilis.kts").ok().out shouldBe clean
                entry.readBytes() shouldBe bytes
            }
        }

        test("a command without a script, and a cached script, run without the compiler on the class path") {
            val here = folder("walls.fragilis.kts" to WALLS)
            val built = here.run("build walls.fragilis.kts").ok().out
            val entries = System.getProperty("java.class.path").split(File.pathSeparator)
                .filterNot { "compiler" in File(it).name }
            URLClassLoader(
                entries.map {
                    File(it).toURI().toURL()
                }.toTypedArray(),
                ClassLoader.getPlatformClassLoader(),
            ).use { loader ->
                shouldThrow<ClassNotFoundException> { loader.loadClass("org.jetbrains.kotlin.cli.common.ExitCode") }
                val execute = loader.loadClass(Commands::class.java.name).methods.single { it.name == "execute" }
                fun run(vararg words: String) = captured { execute.invoke(null, here.path, words) as Int }.ok().out
                run("verify", "nbcc-frames") shouldContain "28 reproduced"
                run("build", "walls.fragilis.kts") shouldBe built
            }
        }

        test("reading a data file runs no script") {
            val here = folder("walls.fragilis.kts" to WALLS)
            here.run("import walls.fragilis.kts").refuses("this is code")
            shouldThrow<InvalidInputException> { Catalogs.load("walls.fragilis.kts", here.path) }
        }
    })
