package org.fragilis.cli.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fragilis.catalog.internal.Json;
import org.fragilis.derivation.Value;
import org.fragilis.dsl.Typology;
import org.fragilis.dsl.sensitivity.Effect;
import org.fragilis.dsl.sensitivity.Sensitivity;
import org.fragilis.dsl.sensitivity.Variant;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.Intensity;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sensitivity",
        description =
                "Rank a rule's inputs by how far each moves the probability of reaching each state, or sweep one input.",
        footer = {
            "  fragilis sensitivity P1-RC-M-V4 --im SD=10cm",
            "  fragilis sensitivity P1-RC-M-V4 --im PGA=0.5g --convert n2 --sweep overstrength=2:4:5",
            "  fragilis sensitivity P1-RC-M-V4 --im SD=10cm --sweep soil=I,II,III,IV"
        })
final class SensitivityCommand extends BaseCommand {
    @Parameters(paramLabel = "ID", description = "A typology whose curves are derived.")
    String id = "";

    @Option(names = "--im", paramLabel = "MEASURE=VALUE", description = "The intensity with its unit, such as SD=10cm.")
    @Nullable
    Intensity intensity;

    @Mixin
    ConvertOption convert;

    @Option(
            names = "--change",
            paramLabel = "SHARE",
            description = "How far each input is moved down and up; 10%% by default.")
    Quantity change = PhysicalUnit.PERCENT.of(10);

    @Option(names = "--state", paramLabel = "STATE", description = "The state to rank by; by default, the heaviest.")
    @Nullable
    String state;

    @Option(
            names = "--sweep",
            paramLabel = "INPUT=VALUES",
            description = "Take one input through FROM:TO, FROM:TO:COUNT, or a list with commas.")
    @Nullable
    String sweep;

    @Mixin
    CatalogOption catalogs;

    @Mixin
    SetOption set;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        if (intensity == null) {
            throw new InvalidInputException("give an intensity, as in --im SD=10cm");
        }
        Typology typology = set.apply(this, catalogs.find(this, id).typology());
        convert.apply(typology, intensity);
        Sensitivity study = Sensitivity.of(typology, intensity, convert.conversion);
        study.base().notices().forEach(this::warn);
        if (sweep == null) {
            rank(study, typology.model().scale().stateNames(), intensity);
        } else {
            sweep(study, typology.model().scale().stateNames(), SetOption.pair("--sweep", sweep, "height=9m:30m:8"));
        }
        return 0;
    }

    private void rank(Sensitivity study, List<String> states, Intensity at) {
        String by = state == null ? states.get(states.size() - 1) : state;
        double share =
                Checks.dimension("--change", change, Dimension.DIMENSIONLESS).si();
        List<Effect> effects = study.rank(by, share);
        Report table = new Report(
                Stream.concat(Stream.of("input", "value"), states.stream()).toList());
        Report csv = new Report("input", "value", "state", "exceedance", "down", "up");
        List<Object> json = new ArrayList<>();
        List<Object> baseRow = new ArrayList<>(List.of("(reached)", ""));
        states.forEach(name -> baseRow.add(Report.percent(study.base().exceedance(name))));
        table.row(baseRow);
        for (Effect effect : effects) {
            List<Object> cells = new ArrayList<>(List.of(effect.input(), effect.value()));
            for (String name : states) {
                double base = study.base().exceedance(name);
                cells.add(new Report.Shown(
                        effect.swing(name),
                        change(effect.down(), name, base) + " / " + change(effect.up(), name, base)));
                csv.row(
                        effect.input(),
                        effect.value(),
                        name,
                        base,
                        effect.down()
                                .map(side -> side.damage().exceedance(name))
                                .orElse(null),
                        effect.up().map(side -> side.damage().exceedance(name)).orElse(null));
            }
            table.row(cells);
            json.add(Json.object(
                    "input", effect.input(),
                    "value", effect.value(),
                    "exceedance", study.base().exceedances(),
                    "down", effect.down().map(SensitivityCommand::json).orElse(null),
                    "up", effect.up().map(SensitivityCommand::json).orElse(null)));
            Stream.of(effect.down(), effect.up()).flatMap(Optional::stream).forEach(this::passOn);
        }
        format.print(
                this,
                out -> {
                    out.println(
                            id + " at " + at + ", ranked by " + by + ": change in percentage points with each input "
                                    + Numbers.text(100 * share) + " % down / up");
                    table.printTable(out);
                },
                csv,
                () -> json);
    }

    private void sweep(Sensitivity study, List<String> states, Map.Entry<String, String> request) {
        List<Variant> variants = study.sweep(request.getKey(), values(request.getValue()));
        List<String> columns = new ArrayList<>(List.of(request.getKey()));
        columns.addAll(states);
        columns.add("lossRatio");
        Report table = new Report(columns);
        for (Variant variant : variants) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(variant.value()));
            variant.damage().exceedances().values().forEach(probability -> cells.add(Report.percent(probability)));
            OptionalDouble loss = variant.damage().lossRatio();
            cells.add(loss.isPresent() ? Report.percent(loss.getAsDouble()) : null);
            table.row(cells);
            passOn(variant);
        }
        format.print(
                this,
                out -> {
                    out.println(id + " at " + intensity + ": probability of reaching each state");
                    table.printTable(out);
                },
                table,
                () -> variants.stream().map(SensitivityCommand::json).toList());
    }

    private void passOn(Variant variant) {
        variant.warnings().forEach(warning -> warn(id + ": " + warning));
    }

    private static List<Value> values(String text) {
        String[] range = text.split(":", -1);
        if (range.length == 1) {
            return Arrays.stream(text.split(",", -1)).map(Value::parse).toList();
        }
        if (range.length > 3 || (range.length == 3 && !range[2].matches("[0-9]{1,6}"))) {
            throw new InvalidInputException("--sweep takes FROM:TO or FROM:TO:COUNT, as in height=9m:30m:8");
        }
        return Sensitivity.range(
                Quantity.parse(range[0]),
                Quantity.parse(range[1]),
                range.length == 3 ? Integer.parseInt(range[2]) : 11);
    }

    private static String change(Optional<Variant> side, String state, double base) {
        return side.map(variant -> Numbers.fixed(100 * (variant.damage().exceedance(state) - base), 2))
                .map(points -> points.startsWith("-") ? points : "+" + points)
                .orElse("n/a");
    }

    private static Object json(Variant variant) {
        OptionalDouble loss = variant.damage().lossRatio();
        return Json.object(
                "value", variant.value(),
                "exceedance", variant.damage().exceedances(),
                "probability", variant.damage().probabilities(),
                "lossRatio", loss.isPresent() ? loss.getAsDouble() : null);
    }
}
