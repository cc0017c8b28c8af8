package org.fragilis.cli.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fragilis.catalog.BuiltInCatalogs;
import org.fragilis.catalog.internal.Json;
import org.fragilis.catalog.verify.Finding;
import org.fragilis.catalog.verify.Verification;
import org.fragilis.dsl.Catalog;
import org.fragilis.engine.Crossing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description =
                "Derive a catalog's curves again, and compare them with the stored and the printed values. Exits 1 if any differs.",
        footer = {"  fragilis verify iran-2800", "  fragilis verify frames.yaml --format json"})
final class VerifyCommand extends BaseCommand {
    private static final int LISTED = 5;

    @Parameters(
            paramLabel = "CATALOG",
            arity = "0..*",
            description = CatalogOption.REFERENCE + " By default, every built-in one.")
    List<String> references = new ArrayList<>();

    @Option(names = "--all", description = "List every crossing and every unchecked typology, not only the first few.")
    boolean all;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        List<String> text = new ArrayList<>();
        Report csv = new Report("catalog", "id", "status", "printedValues", "failures", "crossings");
        List<Object> json = new ArrayList<>();
        boolean passed = true;
        for (String reference : references.isEmpty() ? BuiltInCatalogs.names() : references) {
            Catalog catalog = load(reference);
            Verification verification = Verification.of(catalog);
            passed &= verification.passed();
            describe(catalog, verification, text);
            for (Finding finding : verification.findings()) {
                csv.row(
                        catalog,
                        finding.id(),
                        finding.status(),
                        finding.printedValues(),
                        String.join("; ", finding.failures()),
                        finding.crossings().stream().map(Crossing::toString).collect(Collectors.joining("; ")));
                json.add(json(catalog, finding));
            }
        }
        format.print(this, out -> text.forEach(line -> out.println(Report.printable(line))), csv, () -> json);
        return passed ? 0 : Commands.CHECK_FAILED;
    }

    private void describe(Catalog catalog, Verification verification, List<String> text) {
        List<Finding> findings = verification.findings();
        text.add(catalog + ": "
                + (findings.isEmpty()
                        ? "no typologies"
                        : Arrays.stream(Finding.Status.values())
                                .filter(status -> verification.count(status) > 0)
                                .map(status -> counted(verification.count(status), status))
                                .collect(Collectors.joining(", "))));
        int printed = findings.stream()
                .filter(finding -> finding.failures().isEmpty())
                .mapToInt(Finding::printedValues)
                .sum();
        if (printed > 0) {
            text.add("  " + printed + (printed == 1 ? " printed value matches" : " printed values match"));
        }
        findings.forEach(finding ->
                finding.failures().forEach(failure -> text.add("  FAILED " + finding.id() + ": " + failure)));
        if (!verification.passed()) {
            text.add("  If you edited a file's inputs, 'fragilis build OLD -o NEW' derives its curves again.");
        }
        addSome(
                text,
                findings.stream()
                        .filter(finding -> finding.status() == Finding.Status.NEEDS_SOURCE)
                        .map(finding -> finding.id() + " needs its source, and was not checked")
                        .toList());
        addSome(
                text,
                findings.stream()
                        .flatMap(finding ->
                                finding.crossings().stream().map(crossing -> Map.entry(finding.id(), crossing)))
                        .sorted(Comparator.comparingDouble(
                                entry -> -entry.getValue().excess()))
                        .map(entry -> "curves cross in " + entry.getKey() + ": " + entry.getValue())
                        .toList());
    }

    private static String counted(int count, Finding.Status status) {
        return count + " " + (count > 1 && status == Finding.Status.NEEDS_SOURCE ? "need their source" : status);
    }

    private void addSome(List<String> text, List<String> lines) {
        lines.stream().limit(all ? lines.size() : LISTED).forEach(line -> text.add("  " + line));
        if (!all && lines.size() > LISTED) {
            text.add("  and " + (lines.size() - LISTED) + " more; --all lists them");
        }
    }

    private static Object json(Catalog catalog, Finding finding) {
        return Json.object(
                "catalog", catalog,
                "id", finding.id(),
                "status", finding.status(),
                "printedValues", finding.printedValues(),
                "failures", finding.failures(),
                "crossings",
                        finding.crossings().stream()
                                .map(crossing -> Json.object(
                                        "lighterState", crossing.lighterState(),
                                        "heavierState", crossing.heavierState(),
                                        "intensity", crossing.intensity(),
                                        "excess", crossing.excess()))
                                .toList());
    }
}
