package org.fragilis.cli

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.json.jsonArray
import org.fragilis.catalog.BuiltInCatalogs
import org.fragilis.catalog.CatalogYaml
import org.fragilis.dsl.Catalog
import org.fragilis.dsl.Version
import kotlin.io.path.readText
import kotlin.io.path.writeText

class PublishingCommandsTest :
    FunSpec({
        val (printed, strict) = listOf("iran-2800", "iran-2800-strict").map(BuiltInCatalogs::get)

        test("diff names exactly the types whose curves changed, and an input behind each") {
            val changes = fragilis("diff", "iran-2800", "iran-2800-strict", "--format", "json").exits(1).json
            changes["bump"].text shouldBe "minor"
            val moved = changes["typologies"].jsonArray.filter { it["bump"].text == "minor" }
            moved.map { it["id"].text } shouldBe
                strict.typologies().filter { it.model() != printed.get(it.id()).model() }.map { it.id() }
            moved.flatMap { it["causes"].jsonArray.ifEmpty { error("no cause") } }.map { it.text }.toSet() shouldBe
                setOf("plateauEnd", "modalMassRatio", "modificationFactor")
            fragilis("diff", "iran-2800", "iran-2800-strict").out shouldContain
                "T1-RC-L-V4 (minor)\n  cause  modalMassRatio: 0.71 -> 0.75\n  effect P(D1) +"
            fragilis("diff", "iran-2800", "iran-2800-strict", "--all").out shouldContain "  value  D1.median: "
            fragilis("diff", "iran-2800", "iran-2800-strict", "--format", "csv").out shouldContain
                "T1-RC-L-V4,changed,minor,modalMassRatio: 0.71 -> 0.75,D1,SD,"
        }

        test("diff exits 0 for equal catalogs") {
            fragilis("diff", "nbcc-frames", "nbcc-frames").ok().out shouldContain "no differences"
        }

        test("a team publishes, is refused a small bump, and others read what they pinned") {
            val folder = tempdir().toPath()
            fun run(vararg arguments: Any) = fragilis(*arguments, folder = folder)
            fun revise(version: String) = CatalogYaml.write(
                Catalog.of("iran-2800", Version.parse(version), "", listOf(), strict.typologies()),
                folder.resolve("next#1.yaml"),
            )
            fun modalMass(pin: String) = run(
                "show",
                "T1-RC-L-V4",
                "--catalog",
                "repo#iran-2800@$pin",
                "--format",
                "json",
            ).ok().json["derivation"]["inputs"]["modalMassRatio"].number

            run("publish", "iran-2800", "--to", "repo").ok().out shouldContain "Published iran-2800@1.0.0"
            run("publish", "iran-2800", "--to", "repo", "--format", "json").ok().json["new"].text shouldBe "false"
            revise("1.0.1")
            run("publish", "next#1.yaml", "--to", "repo").exits(1).err shouldContain
                "need a minor bump, to 1.1.0 or higher"
            revise("1.1.0")
            run("publish", "next#1.yaml", "--to", "repo").ok().out shouldContain "since 1.0.0 (minor)"
            listOf("1.0.0", "1", "latest").map(::modalMass) shouldBe listOf(0.71, 0.75, 0.75)

            val file = folder.resolve("repo/catalogs/iran-2800/1.0.0/catalog.yaml")
            file.writeText(file.readText().replaceFirst("0.71", "0.72"))
            run("list", "--catalog", "repo#iran-2800@1.0.0").refuses("SHA-256")
            run("list", "--catalog", "repo").refuses("REPOSITORY#name@version")
            run("publish", "iran-2800", "--to", "next#1.yaml").refuses("is in the way")
        }
    })
