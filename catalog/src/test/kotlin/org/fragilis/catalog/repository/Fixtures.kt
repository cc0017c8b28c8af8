package org.fragilis.catalog.repository

import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Typology
import org.fragilis.dsl.Version
import org.fragilis.engine.IntensityMeasure
import org.fragilis.engine.PhysicalUnit.G
import java.nio.file.Files
import java.nio.file.Path
import kotlin.io.path.isRegularFile
import kotlin.io.path.readText

/** A catalog with one typology, T0, T1 and so on, for each median. */
internal fun frames(
    version: String,
    vararg medians: Double,
    name: String = "frames",
    description: String = "",
): Catalog {
    val typologies = medians.mapIndexed { i, median ->
        Typology.builder("T$i").lognormal(IntensityMeasure.PGA, 0.5, G.of(median), G.of(2 * median)).build()
    }
    return Catalog.of(name, Version.parse(version), description, listOf(), typologies)
}

/** The text of every file under a folder, by its path. */
internal fun Path.contents(): Map<String, String> = Files.walk(this).use { paths ->
    paths.filter { it.isRegularFile() }.toList().associate { relativize(it).joinToString("/") to it.readText() }
}

/** A publisher in a process of its own. Arguments: folder, name, version, median, typologies, and a moment at which to hang. */
internal object PublisherProcess {
    @JvmStatic
    fun main(args: Array<String>) {
        var moment = 0
        val store = FolderStore(Path.of(args[0])) {
            if (++moment == args[5].toInt()) {
                println("hanging")
                readlnOrNull()
            }
        }
        val catalog = frames(args[2], *DoubleArray(args[4].toInt()) { args[3].toDouble() }, name = args[1])
        println("starting")
        println(runCatching { Publisher(store).publish(catalog) }.fold({ "published" }, { it.message }))
    }

    fun start(vararg args: Any, shell: List<String> = listOf()): Process {
        val java = Path.of(System.getProperty("java.home"), "bin", "java").toString()
        val options =
            listOf("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path"))
        return ProcessBuilder(shell + java + options + javaClass.name + args.map { "$it" }).start()
    }
}
