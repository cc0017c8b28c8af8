package org.fragilis.cli.internal.command;

import java.util.List;
import java.util.function.Consumer;
import org.fragilis.catalog.CatalogYaml;
import org.fragilis.dsl.Typology;
import org.fragilis.formats.CurveTable;
import picocli.CommandLine.Option;

/** {@code --format} of the commands whose result is a typology. */
final class TypologyFormatOption {
    /** The forms of a typology. */
    enum Format {
        TABLE,
        YAML,
        JSON,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (the default), csv, or yaml or json as in a catalog file.")
    Format format = Format.TABLE;

    /** Prints the typology; as a table, by choosing its parts. */
    void print(BaseCommand command, Typology typology, Consumer<TypologyText> table) {
        switch (format) {
            case TABLE -> table.accept(new TypologyText(command.out(), typology));
            case YAML -> command.out().print(CatalogYaml.toText(typology));
            case JSON -> command.out().print(CatalogYaml.toJson(typology));
            case CSV -> command.out().print(CurveTable.toText(List.of(typology)));
        }
    }
}
