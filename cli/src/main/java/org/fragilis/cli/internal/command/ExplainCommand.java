package org.fragilis.cli.internal.command;

import java.util.List;
import org.fragilis.derivation.Derivation;
import org.fragilis.derivation.Step;
import org.fragilis.dsl.Typology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description =
                "Show how a typology's curves come about: inputs, each formula with its numbers, departures and sources.",
        footer = {"  fragilis explain T1-RC-M-V4", "  fragilis explain RCMRF-F7 --set period=2.5s"})
final class ExplainCommand extends BaseCommand {
    @Parameters(paramLabel = "ID", description = "The typology.")
    String id = "";

    @Mixin
    CatalogOption catalogs;

    @Mixin
    SetOption set;

    @Mixin
    TypologyFormatOption format;

    @Override
    public Integer call() {
        CatalogOption.Found found = catalogs.find(this, id);
        Typology typology = set.apply(this, found.typology());
        if (format.format == TypologyFormatOption.Format.CSV) {
            Report steps = new Report("name", "formula", "working", "value", "unit");
            for (Step step : typology.derivation().map(Derivation::trace).orElse(List.of())) {
                steps.row(
                        step.name(),
                        step.formula(),
                        step.working(),
                        step.value().value(),
                        step.value().unit());
            }
            steps.printCsv(out());
            return 0;
        }
        format.print(
                this,
                typology,
                text -> text.heading(set.origin(found.catalog()))
                        .inputs()
                        .trace()
                        .curves()
                        .notes()
                        .sources(found.catalog().sources()));
        return 0;
    }
}
