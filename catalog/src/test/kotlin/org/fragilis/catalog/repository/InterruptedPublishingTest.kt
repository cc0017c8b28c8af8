package org.fragilis.catalog.repository

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeIn
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.dsl.Catalog
import org.fragilis.engine.InvalidInputException
import java.io.File
import java.io.IOException
import java.nio.file.Path
import java.util.concurrent.Callable
import java.util.concurrent.Executors
import kotlin.io.path.exists

class InterruptedPublishingTest :
    FunSpec({
        val first = frames("1.0.0", 0.2)
        val second = frames("1.1.0", 0.3)
        fun Path.copy() = tempdir().also { toFile().copyRecursively(it) }.toPath()
        fun Path.publish(catalog: Catalog) = also { CatalogRepository.at(it).publish(catalog) }
        fun Path.published() = CatalogRepository.at(this).run { releases().map { read(it.name(), "${it.version()}") } }
        val withFirst = tempdir().toPath().publish(first)
        val withBoth = withFirst.copy().publish(second)

        /** The folder as it stands at each moment of publishing, which is what a kill at that moment leaves. */
        fun moments(start: Path, catalog: Catalog): List<Path> {
            val folder = start.copy()
            return buildList { Publisher(FolderStore(folder) { add(folder.copy()) }).publish(catalog) }
        }

        test("a kill at any moment loses nothing, and publishing again finishes the job") {
            val stopped = moments(withFirst, second)
            stopped.map { it.published() }.distinct() shouldBe listOf(listOf(first), listOf(first, second))
            stopped.forEach { it.publish(second).contents() shouldBe withBoth.contents() }
        }

        test("a version that a kill kept from being published is free for other content") {
            val corrected = frames("1.1.0", 0.4)
            val stopped = moments(withFirst, second).filter { it.published().size == 1 }
            stopped.size shouldBeGreaterThan 6
            stopped.forEach { it.publish(corrected).published() shouldBe listOf(first, corrected) }
        }

        test("a kill at any moment of the first publication leaves a folder that can be published to") {
            moments(tempdir().toPath(), first).forEach { it.publish(first).contents() shouldBe withFirst.contents() }
        }

        test("a disk that fills at any moment loses nothing, and the message says whether the version is published") {
            for (full in moments(withFirst, second).indices) {
                val folder = withFirst.copy()
                var moment = 0
                val store = FolderStore(folder) { if (moment++ >= full) throw IOException("No space left on device") }
                val message = shouldThrow<InvalidInputException> { Publisher(store).publish(second) }.message
                message shouldContain "No space left on device"
                folder.published() shouldBe if ("is published, but" in message) listOf(first, second) else listOf(first)
                folder.publish(second).contents() shouldBe withBoth.contents()
            }
        }

        test("a write that the system cuts short loses nothing").config(enabled = File("/bin/sh").exists()) {
            val folder = withFirst.copy()
            val process = PublisherProcess.start(
                folder,
                "frames",
                "1.1.0",
                0.3,
                200,
                0,
                shell = listOf("/bin/sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"),
            )
            process.inputReader().readText() shouldContain "catalog.yaml: cannot write it"
            folder.published() shouldBe listOf(first)
        }

        test("a second process waits for the first, and takes over when that is killed") {
            val folder = withFirst.copy()
            val killed = PublisherProcess.start(folder, "frames", "1.1.0", 0.9, 1, 6)
            try {
                killed.inputReader().lineSequence().take(2).last() shouldBe "hanging"
                val waiting = PublisherProcess.start(folder, "frames", "1.1.0", 0.3, 1, 0)
                waiting.inputReader().readLine() shouldBe "starting"
                killed.destroyForcibly()
                waiting.inputReader().readLine() shouldBe "published"
            } finally {
                killed.destroyForcibly()
            }
            folder.contents() shouldBe withBoth.contents()
        }

        test("of two processes that publish one version, the one that holds the lock wins") {
            val folder = withFirst.copy()
            val holder = PublisherProcess.start(folder, "frames", "1.1.0", 0.3, 1, 1)
            holder.inputReader().lineSequence().take(2).last() shouldBe "hanging"
            val pool = Executors.newSingleThreadExecutor()
            val rival = pool.submit(Callable { runCatching { folder.publish(frames("1.1.0", 0.9)) } })
            pool.shutdown()
            // Without the lock the rival would be done well within this pause; with it, the pause changes nothing.
            Thread.sleep(300)
            holder.outputStream.close()
            holder.inputReader().readLine() shouldBe "published"
            rival.get().exceptionOrNull()?.message shouldContain "already published with other content"
            folder.contents() shouldBe withBoth.contents()
        }

        test("threads that publish at once lose no catalog, and agree on a contested version") {
            val folder = tempdir().toPath().resolve("new")
            val rivals = List(4) { frames("1.0.0", 0.1 * (it + 1)) }
            val others = List(4) { frames("1.0.0", 0.2, name = "other-$it") }
            val pool = Executors.newFixedThreadPool(8)
            val outcomes = pool.invokeAll(
                (rivals + others).map {
                    Callable { runCatching { folder.publish(it) }.isSuccess }
                },
            )
            pool.shutdown()
            folder.published() shouldBe listOf(rivals.filterIndexed { i, _ -> outcomes[i].get() }.single()) + others
        }
    })
