package org.fragilis.catalog.repository

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.maps.shouldBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.catalog.BuiltInCatalogs
import org.fragilis.catalog.CatalogYaml
import org.fragilis.catalog.diff.Bump
import org.fragilis.dsl.Catalog
import org.fragilis.engine.InvalidInputException
import java.nio.file.Files
import java.nio.file.Path
import kotlin.io.path.createDirectories
import kotlin.io.path.deleteExisting
import kotlin.io.path.readBytes
import kotlin.io.path.readText
import kotlin.io.path.writeBytes
import kotlin.io.path.writeText

class CatalogRepositoryTest :
    FunSpec({
        val first = frames("1.0.0", 0.2, 0.3)
        fun folderWith(vararg catalogs: Catalog) =
            tempdir().toPath().also { folder -> catalogs.forEach(CatalogRepository.at(folder)::publish) }
        fun Path.publish(catalog: Catalog) = CatalogRepository.at(this).publish(catalog)
        fun Path.read(what: String) = CatalogRepository.resolve("$this#$what")
        fun failure(action: () -> Any) = shouldThrow<InvalidInputException> { action() }.message

        test("a reference gives its version, or the newest that fits") {
            val folder =
                folderWith(
                    *listOf("1.0.0", "1.1.0", "1.1.1", "1.10.0", "10.0.0").map {
                        frames(it, 0.2)
                    }.toTypedArray(),
                )
            mapOf(
                "@1.1.0" to "1.1.0",
                "@1.1" to "1.1.1",
                "@1" to "1.10.0",
                "@latest" to "10.0.0",
                "" to "10.0.0",
            ).forEach { (asked, found) ->
                folder.read("frames$asked") shouldBe frames(found, 0.2)
            }
            failure { folder.read("frames@2") } shouldContain "has no version 2; its newest are 1.0.0, 1.1.0"
            failure { folder.read("frames@1.x") } shouldContain "write 1.2.0, 1.2, 1 or latest"
            failure { folder.read("frame@1") } shouldContain "did you mean 'frames'?"
            failure { folder.resolve("elsewhere").read("frames") } shouldContain "no repository here"
        }

        test("a version is stored with its checksum and its changes") {
            val folder = folderWith(first)
            val publication = folder.publish(frames("1.1.0", 0.25, 0.3))
            publication.changes().get().bump() shouldBe Bump.MINOR
            val files = folder.contents()
            files["catalogs/frames/1.1.0/catalog.yaml.sha256"] shouldBe
                "${publication.release().sha256()}  catalog.yaml\n"
            files["catalogs/frames/1.1.0/changes.json"] shouldContain "\"after\": \"0.25 g\""
        }

        test("the same bytes again change nothing, and a refusal changes nothing") {
            val folder = folderWith(first)
            val before = folder.contents()
            folder.publish(first).isNew shouldBe false
            val iran = CatalogYaml.toText(
                BuiltInCatalogs.get("iran-2800"),
            ).replaceFirst("overstrength: ", "overstrength: 1")
            mapOf(
                frames("1.0.0", 0.2, 0.3, description = "Reworded") to "already published with other content",
                frames("1.0.1", 0.25, 0.3) to
                    "need a minor bump, to 1.1.0 or higher, but the version is 1.0.1\n  T0 changed: D1.median",
                frames("1.9.0", 0.2) to "need a major bump, to 2.0.0 or higher, but the version is 1.9.0\n  T1 removed",
                frames("0.9.0", 0.2, 0.3) to "older than the published frames@1.0.0",
                frames("1.0.0", 0.2, name = "Frames") to "the repository holds frames",
                CatalogYaml.read(iran.toByteArray(), "edited") to "fails verification",
            ).forEach { (catalog, reason) ->
                shouldThrow<PublicationRefusedException> { folder.publish(catalog) }.message shouldContain
                    reason
            }
            folder.contents() shouldBe before
        }

        test("any one altered byte of a catalog is caught, and publishing again restores it") {
            val folder = folderWith(first)
            val file = folder.resolve("catalogs/frames/1.0.0/catalog.yaml")
            val bytes = file.readBytes()
            val altered =
                bytes.indices.map { i -> bytes.clone().also { it[i]++ } } +
                    listOf(bytes + 10, bytes.copyOf(bytes.size - 1))
            for (content in altered) {
                file.writeBytes(content)
                failure { folder.read("frames@1.0.0") } shouldContain "does not match its SHA-256"
            }
            folder.publish(first)
            folder.read("frames@1.0.0") shouldBe first
        }

        test("no altered byte of the index gives another catalog") {
            val second = frames("1.1.0", 0.25, 0.3)
            val folder = folderWith(first, second)
            val file = folder.resolve("index.json")
            val bytes = file.readBytes()
            for (i in bytes.indices) {
                file.writeBytes(bytes.clone().also { it[i]++ })
                runCatching { folder.read("frames@1") }.fold({ it shouldBe second }, {
                    (it is InvalidInputException) shouldBe
                        true
                })
            }
        }

        test("a repository of format 1 opens, and a newer format gets a clear message") {
            val stored = Path.of("src/test/resources/repository-format-1")
            stored.read("frames@1.0") shouldBe first
            val folder = tempdir().also { stored.toFile().copyRecursively(it) }.toPath()
            folder.publish(frames("2.0.0", 0.2)).changes().get().toString() shouldBe "0 added, 1 removed, 0 changed"
            folder.resolve("index.json").writeText("{\"shards\": [], \"formatVersion\": 2}")
            failure { folder.read("frames") } shouldContain
                "has formatVersion 2, but this Fragilis reads 1; use a newer Fragilis"
        }

        test("neither a name, an index nor a link leads outside the repository") {
            val outside = tempdir().toPath()
            val folder = folderWith(first)
            failure { folder.publish(frames("1.0.0", 0.2, name = "../x")) } shouldContain "the catalog name '../x'"
            failure { folder.read("../x@1") } shouldContain "unknown catalog '../x'"
            Files.createSymbolicLink(folder.resolve("catalogs/x"), outside)
            failure { folder.publish(frames("1.0.0", 0.2, name = "x")) } shouldContain "this is a link"
            val index = folder.resolve("index.json")
            val text = index.readText()
            index.writeText(text.replace("frames", "../../x"))
            failure { folder.publish(first) } shouldContain "'../../x' is not the name of a catalog"
            index.writeText(text.replace("catalogs/frames", "../x"))
            failure { folder.read("frames") } shouldContain "the index is damaged"
            outside.contents().shouldBeEmpty()
        }

        test("someone else's web site is not overwritten") {
            val folder = tempdir().toPath().resolve("www").createDirectories()
            folder.resolve("index.html").writeText("mine")
            failure { folder.publish(first) } shouldContain "publish to another folder"
            folder.resolve("index.html").readText() shouldBe "mine"
        }

        test("a lost or outdated index does not free a version for other content") {
            val folder = folderWith(first)
            val outdated = folder.resolve("index.json").readText()
            folder.publish(frames("1.1.0", 0.25, 0.3))
            folder.resolve("index.json").deleteExisting()
            failure { folder.publish(frames("1.0.0", 0.9)) } shouldContain "restore the index"
            folder.resolve("index.json").writeText(outdated)
            failure { folder.publish(frames("1.1.0", 0.9, 0.3)) } shouldContain "holds other content"
            folder.publish(frames("1.1.0", 0.25, 0.3)).isNew shouldBe true
        }

        test("a removed site is made again, for every version") {
            val folder = folderWith(first, frames("1.1.0", 0.25, 0.3))
            val before = folder.contents()
            folder.resolve("site").toFile().deleteRecursively()
            folder.publish(first)
            folder.contents() shouldBe before
        }
    })
