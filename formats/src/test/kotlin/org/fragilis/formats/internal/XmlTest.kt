package org.fragilis.formats.internal

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.fragilis.engine.InvalidInputException
import java.nio.charset.Charset
import kotlin.io.path.writeBytes
import kotlin.io.path.writeText

class XmlTest :
    FunSpec({
        val folder = tempdir().toPath()

        fun children(text: String, charset: String = "UTF-8"): List<String> {
            val file = folder.resolve("m.xml").also { it.writeBytes(text.toByteArray(Charset.forName(charset))) }
            return Xml.open(file).use { xml ->
                buildList {
                    while (xml.nextChild(1)) {
                        add(xml.name() + "@" + xml.line() + if (xml.name() == "t") xml.text() else "")
                    }
                }
            }
        }

        fun error(text: String) = shouldThrow<InvalidInputException> { children(text) }.message

        test("walks children, past what is left unread") {
            children(
                "\n<?xml version='1.0'?>\n<r xmlns='x'><a><t>no</t></a>\n<t> 1 &amp; <![CDATA[<2>]]></t><b/></r>",
            ) shouldBe
                listOf("a@3", "t@41 & <2>", "b@4")
        }

        test("honours a declared code page, and sees through a wrongly declared UTF-8") {
            children("<?xml version='1.0' encoding='windows-1251'?><r><t>Дом</t></r>", "windows-1251") shouldBe
                listOf("t@1Дом")
            children("<?xml version='1.0' encoding='UTF-8'?><r><t>é</t></r>", "UTF-16") shouldBe listOf("t@1é")
        }

        test("refuses a DOCTYPE without reading the file that it names") {
            val other = folder.resolve("other.txt").also { it.writeText("private") }
            error("<!DOCTYPE r [<!ENTITY e SYSTEM '${other.toUri()}'>]><r><t>&e;</t></r>") shouldContain
                "m.xml:1: a DOCTYPE is not allowed"
        }

        test("refuses deep nesting, a cut file and text after the root") {
            error("<a>".repeat(100_000)) shouldContain "past the limit of 64 levels"
            error("<r>\n<a>") shouldContain "m.xml:2: this is not well-formed XML"
            error("<r/><r/>") shouldContain "not well-formed"
            error("") shouldContain "not well-formed"
        }
    })
