package org.fragilis.cli

import com.sun.management.ThreadMXBean
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.lang.management.ManagementFactory
import java.nio.file.Path
import kotlin.io.path.writeBytes
import kotlin.random.Random
import kotlin.time.Duration.Companion.seconds

/** FUZZ_ROUNDS and FUZZ_SEED make a longer run, or another one. */
private val ROUNDS = System.getenv("FUZZ_ROUNDS")?.toInt() ?: 100
private val SEED = System.getenv("FUZZ_SEED")?.toInt() ?: 1

/** Allocation stands for both memory and work, and does not depend on how busy the machine is. */
private const val MOST_BYTES = 400L shl 20

private val PIECES = (
    "0 -1 1e999 1e-999 1e308 1e-320 NaN Infinity 99999999999999999999 2147483648 0x1F 1,5 1.2.3 " +
        "% g cm ۱۲ - . e , ; : # & * ! | " +
        "\" ' [ ] { } ( ) < > / \\ = \n \r \t \u0000 \ufeff \ud83c\udfe0 &a *a --- null <!-- <![CDATA[ &#0; SA(0) SA(1e9)"
    ).split(' ') + listOf(" ", "", "[".repeat(3000), "9".repeat(3000))

private val NOT_FINITE = listOf("NaN", "Infinity")

private val TOKEN = Regex("[0-9.]+|[A-Za-z_]+|[^\\w]")

private fun Random.mutated(text: String): String {
    val parts = (
        if (nextInt(4) ==
            0
        ) {
            text.lines().map { it + "\n" }
        } else {
            TOKEN.findAll(text).map { it.value }.toList()
        }
        ).toMutableList()
    repeat(nextInt(1, 4)) {
        val numbers = parts.indices.filter { parts[it].firstOrNull()?.isDigit() == true }
        val at = if (nextBoolean() && numbers.isNotEmpty()) numbers.random(this) else nextInt(parts.size)
        when (nextInt(8)) {
            0 -> parts[at] = ""
            1 -> parts.add(at, parts.random(this))
            2 -> parts.add(at, PIECES.random(this))
            3 -> parts[at] = parts.random(this)
            4 -> parts[at] = "1e${nextInt(-320, 308) / if (nextBoolean()) 1 else 30}"
            5 -> if (nextInt(4) == 0) parts.subList(at + 1, parts.size).clear()
            else -> parts[at] = PIECES.random(this)
        }
    }
    return parts.joinToString("")
}

private fun exported(arguments: String) = Folder(Path.of("")).run("export $arguments").ok().out

private const val EXPOSURE = "id,lon,lat,taxonomy,number,structural\na,10,45,LSRC-2,2,1000\nb,10.01,45,LSRC-2,1,50\n"
private const val SHAKING = "event_id,lon,lat,PGA (g)\n0,10,45,0.1\n1,10,45,0.3\n"
private const val DRIFTS =
    "record,PGA (g),drift (%)\na,0.1,0.2\na,0.3,0.9\na,0.6,2.5\nb,0.1,0.3\nb,0.3,1.4\nb,0.6,3\n" +
        "c,0.1,0.1\nc,0.3,0.6\nc,0.6,1.7\nd,0.1,0.25\nd,0.3,1.1\nd,0.6,0.95\n"

/** A command that reads the file `input`, and a file that it takes. */
private val READERS = listOf(
    "verify input.yaml" to exported("nbcc-frames --id RCMRF-F7 --to yaml"),
    "eval LSRC-2 --im PGA=0.2g --format json --catalog input.yaml" to exported("low-strength-rc --to yaml"),
    "export input.json --to nrml" to exported("iran-2800 --id B5-ST-L-V3 --to json"),
    "export input.xml --to pelicun" to exported("nbcc-frames --id RCMRF-F7 --to nrml"),
    "import input.xml" to exported("low-strength-rc --to nrml"),
    "export input.csv --to nrml-vulnerability" to exported("nbcc-frames --id RCMRF-F7 --to pelicun"),
    "scenario --exposure input.csv --ground-motion shaking.csv --format json" to EXPOSURE,
    "scenario --exposure exposure.csv --ground-motion input.csv" to SHAKING,
    "scenario --exposure exposure.csv --ground-motion input.xml" to
        """<shakemap_grid><grid_field index="1" name="LON"/><grid_field index="2" name="LAT"/>""" +
        "<grid_field index=\"3\" name=\"PGA\" units=\"pctg\"/><grid_data>\n10 45 20\n10.1 45 30\n</grid_data></shakemap_grid>",
    "risk LSRC-2 --hazard input.csv" to
        "# investigation_time=50, imt='PGA'\nlon,lat,poe-0.01,poe-0.1,poe-1\n10,45,0.9,0.2,0.001\n",
    "fit stripes input.csv" to "PGA (g),analyses,collapses\n0.2,10,1\n0.4,10,4\n0.8,10,9\n",
    "fit cloud input.csv --thresholds 1%" to DRIFTS,
    "fit ida input.csv --thresholds 0.5%" to DRIFTS,
    "capacity input.csv --spectrum ec8:1:C" to "SD (m),SA (m/s2)\n0,0\n0.015,1.5\n0.04,2\n0.12,1\n",
    "motion input.AT2 --period 1" to
        "PEER\nsynthetic\nACCELERATION IN UNITS OF G\nNPTS= 5, DT= .02 SEC\n0 0.1 -0.25 0.05 0\n",
    "motion input.asc" to "SAMPLING_INTERVAL_S: 0.02\nNDATA: 4\nUNITS: cm/s^2\n0\n10\n-25\n5\n",
    "motion input.txt --unit g" to "0 0\n0.01 0.1\n0.02 -0.2\n0.03 0.05\n",
)

/** Seeded mutations of good input. Each must give a result with finite numbers, or one clear error. */
class FuzzTest :
    FunSpec({
        val threads = ManagementFactory.getThreadMXBean() as ThreadMXBean
        val here = folder("exposure.csv" to EXPOSURE, "shaking.csv" to SHAKING)

        fun fuzz(name: String, good: String, run: (String) -> Outcome) =
            test(name).config(timeout = (60 + ROUNDS / 5).seconds, blockingTest = true) {
                run(good).ok()
                val random = Random(SEED + name.hashCode())
                val faults = List(ROUNDS) { random.mutated(good) }.mapNotNull { input ->
                    val before = threads.currentThreadAllocatedBytes
                    val outcome = run(input)
                    when {
                        outcome.code !in 0..2 || "Exception" in outcome.err -> outcome.err.take(700)
                        outcome.code == 2 && (outcome.out != "" || "error: " !in outcome.err) -> "an unclear refusal"
                        outcome.code == 0 && NOT_FINITE.any { it in outcome.out && it !in input } -> "not finite"
                        threads.currentThreadAllocatedBytes - before > MOST_BYTES -> "too much memory"
                        else -> null
                    }?.let { fault -> "$fault\nfrom ${(input.lines() - good.lines().toSet()).map { it.take(200) }}" }
                }
                faults.distinctBy {
                    it.substringBeforeLast("\nfrom").filterNot(Char::isDigit)
                }.joinToString("\n") shouldBe
                    ""
            }

        for ((command, good) in READERS) {
            val file = command.split(' ').first { it.startsWith("input.") }
            fuzz(command, good) { input ->
                here.path.resolve(file).writeBytes(input.toByteArray())
                here.run(command)
            }
        }
        fuzz("an intensity", "SA(2.75)=0.09 m/s2") { here.run("eval RCMRF-F7 --im", it) }
        fuzz("an input", "height=13.5 m") { here.run("show B5-ST-L-V4 --set", it) }
    })
