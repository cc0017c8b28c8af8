package org.fragilis.cli.internal.command;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fragilis.catalog.internal.Json;
import picocli.CommandLine.Option;

/** {@code --format}: how a result is printed. */
final class FormatOption {
    /** The forms of a result. */
    enum Format {
        TABLE,
        JSON,
        CSV
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    Format format = Format.TABLE;

    /** Prints a report; its JSON is an array with an object for each row. */
    void print(BaseCommand command, Report report) {
        print(command, report, report::objects);
    }

    /** Prints a report, or a JSON tree of its own. */
    void print(BaseCommand command, Report report, Supplier<?> json) {
        print(command, report::printTable, report, json);
    }

    /** Prints text for people, a report as CSV, or a JSON tree. */
    void print(BaseCommand command, Consumer<PrintWriter> text, Report csv, Supplier<?> json) {
        switch (format) {
            case TABLE -> text.accept(command.out());
            case CSV -> csv.printCsv(command.out());
            case JSON -> Json.write(json.get(), command.out());
        }
    }
}
