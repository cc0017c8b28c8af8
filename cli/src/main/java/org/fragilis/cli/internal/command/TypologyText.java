package org.fragilis.cli.internal.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fragilis.derivation.Derivation;
import org.fragilis.derivation.Rule;
import org.fragilis.derivation.Step;
import org.fragilis.derivation.registry.Methods;
import org.fragilis.dsl.Citation;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.PrintedValues;
import org.fragilis.dsl.Typology;
import org.fragilis.engine.DamageState;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.ScaledCurve;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.WeibullCurve;
import org.fragilis.engine.internal.Numbers;

/** The parts of a typology as text for people. */
final class TypologyText {
    private static final int WIDTH = 100;

    private final PrintWriter out;
    private final Typology typology;

    TypologyText(PrintWriter out, Typology typology) {
        this.out = out;
        this.typology = typology;
    }

    /** The id, the description and the attributes. */
    TypologyText heading(String origin) {
        paragraph(
                "",
                typology.id() + " (" + origin + ")"
                        + (typology.description().isEmpty() ? "" : ": " + typology.description()));
        if (!typology.attributes().isEmpty()) {
            paragraph("", attributes(typology));
        }
        return this;
    }

    /** The curves, their limits and their bounds. */
    TypologyText curves() {
        FragilityModel model = typology.model();
        section("Curves on " + model.measure());
        Report table = new Report("state", "curve", "meaning");
        for (DamageState state : model.scale().states()) {
            table.row(state.name(), curve(model.curve(state.name())), state.description());
        }
        table.printTable(out);
        Optional.ofNullable(model.limits().noDamage()).ifPresent(limit -> out.println("No damage up to " + limit));
        Optional.ofNullable(model.limits().minimum())
                .ifPresent(limit -> out.println("Lower intensities count as " + limit));
        Optional.ofNullable(model.limits().maximum())
                .ifPresent(limit -> out.println("Higher intensities count as " + limit));
        typology.bounds().ifPresent(bounds -> {
            section("Bounds: " + bounds.description());
            Report sides = new Report("state", "lower", "upper");
            for (int k = 0; k < model.scale().size(); k++) {
                sides.row(
                        model.scale().stateNames().get(k),
                        curve(bounds.lower().get(k)),
                        curve(bounds.upper().get(k)));
            }
            sides.printTable(out);
        });
        return this;
    }

    /** The rule's name and each input with its meaning. */
    TypologyText inputs() {
        typology.derivation()
                .map(Derivation::rule)
                .ifPresentOrElse(this::inputs, () -> section("The curves are stated, not derived."));
        return this;
    }

    /** Each formula with its numbers, beside what the source printed. */
    TypologyText trace() {
        List<Step> trace = typology.derivation().map(Derivation::trace).orElse(List.of());
        Map<String, Quantity> printed =
                typology.printed().map(PrintedValues::values).orElse(Map.of());
        int width = trace.stream().mapToInt(step -> step.name().length()).max().orElse(0) + 2;
        if (!trace.isEmpty()) {
            section("Working");
        }
        for (Step step : trace) {
            String result = "= " + step.value().format(6)
                    + (printed.containsKey(step.name()) ? "   (printed: " + printed.get(step.name()) + ")" : "");
            out.println(Report.printable(
                    step.name() + " ".repeat(width - step.name().length()) + step.formula()));
            out.println(" ".repeat(width + 2)
                    + (step.working().isEmpty() ? "" : "= " + Report.printable(step.working()) + " ")
                    + result);
        }
        return this;
    }

    /** Departures, assumptions, errata and remarks. */
    TypologyText notes() {
        for (Note.Kind kind : Note.Kind.values()) {
            List<Note> notes = typology.notes().stream()
                    .filter(note -> note.kind() == kind)
                    .toList();
            if (!notes.isEmpty()) {
                section(
                        switch (kind) {
                            case DEPARTURE -> "Departures from the code";
                            case ASSUMPTION -> "Assumptions";
                            case ERRATUM -> "Errors in the source";
                            case REMARK -> "Remarks";
                        });
                notes.forEach(note -> paragraph("- ", (note.input() == null ? "" : note.input() + ": ") + note.text()));
            }
        }
        return this;
    }

    /** The typology's sources after those of its catalog. */
    TypologyText sources(List<Citation> ofCatalog) {
        List<Citation> sources =
                Stream.concat(ofCatalog.stream(), typology.sources().stream()).toList();
        if (!sources.isEmpty()) {
            section("Sources");
            sources.forEach(source -> paragraph("- ", source.toString()));
        }
        return this;
    }

    /** The attributes on one line. */
    static String attributes(Typology typology) {
        return typology.attributes().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    private void inputs(Rule rule) {
        section("Inputs of " + rule.methodName() + (rule.method().isEmpty() ? " (needs its source)" : ""));
        Map<String, String> meanings = new HashMap<>();
        rule.method()
                .or(() -> Methods.find(rule.methodName()))
                .ifPresent(method ->
                        method.parameters().forEach(input -> meanings.put(input.name(), input.description())));
        Report table = new Report("input", "value", "meaning");
        List<String> lists = new ArrayList<>();
        rule.inputs().asMap().forEach((name, value) -> {
            boolean wide = value.toString().length() > WIDTH / 2;
            table.row(name, wide ? "see below" : value.toString(), meanings.get(name));
            if (wide) {
                lists.add(name + " = " + value);
            }
        });
        table.printTable(out);
        lists.forEach(list -> paragraph("- ", list));
        rule.dataSha256().ifPresent(sha -> out.println("SHA-256 of its data: " + sha));
    }

    private static String curve(FragilityCurve curve) {
        if (curve instanceof LognormalCurve lognormal) {
            return "lognormal, median " + lognormal.median().format(4) + ", beta " + Numbers.text(lognormal.beta(), 4);
        } else if (curve instanceof WeibullCurve weibull) {
            return "Weibull in " + weibull.unit() + ", alpha " + Numbers.text(weibull.alpha(), 4) + ", beta "
                    + Numbers.text(weibull.beta(), 4);
        } else if (curve instanceof ScaledCurve scaled) {
            return Numbers.text(scaled.share(), 4) + " times " + curve(scaled.base());
        }
        return "tabulated, " + ((TabulatedCurve) curve).levels().length + " points"
                + curve.intensityAt(0.5)
                        .map(median -> ", median " + median.format(4))
                        .orElse("");
    }

    private void section(String title) {
        out.println();
        out.println(Report.printable(title));
    }

    private void paragraph(String lead, String text) {
        StringBuilder line = new StringBuilder(lead);
        for (String word : Report.printable(text).split(" ", -1)) {
            if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        out.println(line.toString().stripTrailing());
    }
}
