package org.fragilis.cli.internal.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fragilis.catalog.internal.Json;
import org.fragilis.engine.DamageDistribution;
import org.fragilis.engine.DamageState;
import org.fragilis.engine.Intensity;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One result of {@code eval}, and its three printed forms. With records, the intensity is the mean of theirs, and the
 * damage is the mean of theirs, which is not the damage at that intensity.
 */
record Evaluation(
        String id, Intensity intensity, DamageDistribution damage, List<Map.Entry<String, Intensity>> records) {
    Evaluation(String id, Intensity intensity, DamageDistribution damage) {
        this(id, intensity, damage, List.of());
    }

    static void print(BaseCommand command, FormatOption format, List<Evaluation> results) {
        Report csv = new Report(
                "id",
                "measure",
                "intensity",
                "unit",
                "state",
                "exceedance",
                "probability",
                "meanDamageIndex",
                "lossRatio");
        for (Evaluation result : results) {
            result.addTo(csv);
            if (format.format != FormatOption.Format.TABLE) {
                result.damage.notices().forEach(notice -> command.warn(result.id + ": " + notice));
            }
        }
        format.print(
                command,
                out -> {
                    for (int i = 0; i < results.size(); i++) {
                        out.print(i == 0 ? "" : System.lineSeparator());
                        results.get(i).printText(out);
                    }
                },
                csv,
                () -> results.stream().map(Evaluation::json).toList());
    }

    private void printText(PrintWriter out) {
        if (records.size() > 1) {
            List<Quantity> values = records.stream()
                    .map(entry -> entry.getValue().value())
                    .sorted()
                    .toList();
            out.println(id + ", mean over " + records.size() + " records with " + intensity.measure() + " from "
                    + values.get(0).format(4) + " to "
                    + values.get(values.size() - 1).format(4));
        } else {
            out.println(
                    id + " at " + intensity.measure() + "=" + intensity.value().format(6));
        }
        Report table = new Report("state", "in state", "reached");
        damage.probabilities()
                .forEach((state, probability) -> table.row(
                        state,
                        Report.percent(probability),
                        state.equals(DamageState.NONE) ? null : Report.percent(damage.exceedance(state))));
        table.printTable(out);
        out.println("mean damage index " + Numbers.fixed(damage.meanDamageIndex(), 3));
        if (damage.lossRatio().isPresent()) {
            out.println("loss ratio "
                    + Report.percent(damage.lossRatio().getAsDouble()).text()
                    + ", coefficient of variation "
                    + Numbers.fixed(damage.lossRatioCov().orElseThrow(), 2)
                    + (id.equals("mix")
                            ? ""
                            : damage.scale()
                                    .lossRatios()
                                    .filter(unused -> !isMerged())
                                    .map(ratios -> ", from " + ratios)
                                    .orElse("")));
        } else {
            out.println("no loss ratio: these states have none; give them with --loss-ratios");
        }
        damage.notices().forEach(notice -> out.println("note: " + notice));
    }

    /** A merge keeps a loss that was known, so the merged scale's ratios may not be the ones behind it. */
    private boolean isMerged() {
        return damage.scale().stateNames().stream().anyMatch(state -> state.contains("+"));
    }

    private void addTo(Report csv) {
        damage.probabilities()
                .forEach((state, probability) -> csv.row(
                        id,
                        intensity.measure(),
                        intensity.value().value(),
                        intensity.value().unit(),
                        state,
                        state.equals(DamageState.NONE) ? 1 : damage.exceedance(state),
                        probability,
                        damage.meanDamageIndex(),
                        boxed(damage.lossRatio())));
    }

    private Map<String, Object> json() {
        Map<String, Object> json = Json.object(
                "id", id,
                "intensity",
                        Json.object(
                                "measure",
                                intensity.measure(),
                                "value",
                                intensity.value().value(),
                                "unit",
                                intensity.value().unit()),
                "exceedance", damage.exceedances(),
                "probability", damage.probabilities(),
                "meanDamageIndex", damage.meanDamageIndex(),
                "lossRatio", boxed(damage.lossRatio()),
                "lossRatioCov", boxed(damage.lossRatioCov()),
                "notices", damage.notices());
        if (!records.isEmpty()) {
            json.put(
                    "records",
                    records.stream()
                            .map(entry -> Json.object(
                                    "record",
                                    entry.getKey(),
                                    "value",
                                    entry.getValue().value().value()))
                            .toList());
        }
        return json;
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
