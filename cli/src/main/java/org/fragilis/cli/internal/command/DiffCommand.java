package org.fragilis.cli.internal.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.fragilis.catalog.diff.Bump;
import org.fragilis.catalog.diff.CatalogDiff;
import org.fragilis.catalog.diff.FieldChange;
import org.fragilis.catalog.diff.TypologyChange;
import org.fragilis.engine.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description =
                "Show what changed between two catalogs, its cause and effect, and the version bump it needs. Exits 1 if they differ.",
        footer = {
            "  fragilis diff iran-2800 iran-2800-strict",
            "  fragilis diff published#frames@latest frames.yaml --all"
        })
final class DiffCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "OLD", description = CatalogOption.REFERENCE)
    String older = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The catalog to compare with it.")
    String newer = "";

    @Option(names = "--all", description = "List every value that differs, not only the cause.")
    boolean all;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        CatalogDiff diff = CatalogDiff.between(load(older), load(newer));
        switch (format.format) {
            case TABLE -> lines(diff).forEach(line -> out().println(Report.printable(line)));
            case JSON -> out().print(diff.toJson());
            case CSV -> csv(diff).printCsv(out());
        }
        return diff.isEmpty() ? 0 : Commands.CHECK_FAILED;
    }

    private List<String> lines(CatalogDiff diff) {
        List<String> lines = new ArrayList<>();
        lines.add(diff.before() + " -> " + diff.after() + ": " + (diff.isEmpty() ? "no differences" : diff));
        diff.fields().forEach(field -> lines.add("catalog  " + (all ? whole(field) : field)));
        for (TypologyChange change : diff.typologies().stream()
                .sorted(Comparator.comparing(TypologyChange::bump).reversed())
                .toList()) {
            boolean brief = !all && change.bump() == Bump.PATCH;
            lines.add("%-8s %s (%s)".formatted(change.kind(), change.id(), change.bump())
                    + (brief ? ": " + change.summary() : ""));
            if (all) {
                change.inputs().forEach(input -> lines.add("  input  " + whole(input)));
                change.fields().forEach(field -> lines.add("  value  " + whole(field)));
            } else if (!brief && change.kind() == TypologyChange.Kind.CHANGED) {
                lines.add("  cause  " + change.summary());
            }
            change.effect().ifPresent(effect -> lines.add("  effect " + effect));
        }
        if (!diff.isEmpty()) {
            lines.add("This needs a " + diff.bump() + " bump: " + diff.leastVersion() + " or higher.");
        }
        return lines;
    }

    private static String whole(FieldChange change) {
        return change.name() + ": " + Objects.requireNonNullElse(change.before(), "(not set)") + " -> "
                + Objects.requireNonNullElse(change.after(), "(not set)");
    }

    private static Report csv(CatalogDiff diff) {
        Report report = new Report(
                "id",
                "change",
                "bump",
                "summary",
                "state",
                "measure",
                "intensity",
                "unit",
                "before",
                "after",
                "difference");
        diff.fields()
                .forEach(field ->
                        report.row(null, "catalog", Bump.PATCH, field, null, null, null, null, null, null, null));
        for (TypologyChange change : diff.typologies()) {
            List<@Nullable Object> row =
                    new ArrayList<>(List.<Object>of(change.id(), change.kind(), change.bump(), change.summary()));
            change.effect()
                    .ifPresentOrElse(
                            effect -> {
                                Quantity level = effect.intensity().value();
                                row.addAll(List.of(
                                        effect.state(),
                                        effect.intensity().measure(),
                                        level.value(),
                                        level.unit(),
                                        effect.before(),
                                        effect.after(),
                                        effect.difference()));
                            },
                            () -> row.addAll(Collections.nCopies(7, "")));
            report.row(row);
        }
        return report;
    }
}
