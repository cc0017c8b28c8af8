package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fragilis.dsl.portfolio.Consequences;
import org.fragilis.dsl.portfolio.TypologyMapping;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.TypologyShare;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.Table;
import org.fragilis.formats.table.TableOptions;

/** Reads the tables that tie an exposure to a catalog. */
final class MappingTables {
    private static final String[] TYPOLOGY = {"risk_id", "conversion", "typology"};

    private MappingTables() {}

    static TypologyMapping mapping(Path file, TableOptions options) {
        Table table = Table.read(file, options.expecting("taxonomy", "risk_id", "conversion", "typology", "weight"));
        Column taxonomy = table.header().column("taxonomy");
        Column typology = table.header().column(TYPOLOGY);
        Optional<Column> weight = table.header().find("weight", "share");
        Map<String, Map<String, Double>> weights = new LinkedHashMap<>();
        Map<String, String> places = new HashMap<>();
        for (Row row : table) {
            if (isShaking(row)) {
                String key = Columns.filled(row, taxonomy);
                places.putIfAbsent(key, row.place());
                weights.computeIfAbsent(key, unused -> new HashMap<>())
                        .merge(
                                Columns.filled(row, typology),
                                weight.map(column -> Columns.fraction(row, column))
                                        .orElse(1.0),
                                Double::sum);
            }
        }
        weights.forEach((key, mix) -> {
            double total = mix.values().stream().mapToDouble(share -> share).sum();
            if (Math.abs(total - 1) > TypologyShare.WEIGHT_TOLERANCE) {
                throw new InvalidInputException(
                        places.get(key) + ": the weights of " + Names.quote(key) + " must sum to 1, but sum to "
                                + Numbers.text(total) + (weight.isEmpty() ? "; add a column 'weight'" : ""));
            }
            mix.replaceAll((id, share) -> Math.min(1, share));
        });
        return TypologyMapping.weighted(weights);
    }

    static Consequences consequences(Path file, TableOptions options, String lossType) {
        Table table =
                Table.read(file, options.expecting("risk_id", "taxonomy", "typology", "consequence", "loss_type"));
        Header header = table.header();
        Column key = header.column("risk_id", "typology", "taxonomy", "id");
        List<Row> rows = table.rows().stream()
                .filter(row ->
                        isShaking(row) && is(row, "consequence", "losses", "loss") && is(row, "loss_type", lossType))
                .toList();
        if (rows.isEmpty()) {
            throw header.error("no row has the consequence 'losses' and the loss_type " + Names.quote(lossType)
                    + "; see --loss-type");
        }
        // Any column may be a state. One that holds no ratio matters only to a typology with that state.
        Map<String, Map<String, Double>> ratios = new HashMap<>();
        for (Row row : rows) {
            Map<String, Double> byState = new LinkedHashMap<>();
            for (Column column : header.columns()) {
                if (!column.equals(key) && row.isNumber(column)) {
                    double ratio = row.number(column) * (column.unit().orElse(null) == PhysicalUnit.PERCENT ? 0.01 : 1);
                    if (byState.put(column.name(), ratio) != null) {
                        throw header.error("two columns are both " + Names.quote(column.name()) + "; delete one");
                    }
                }
            }
            if (ratios.put(Columns.filled(row, key), byState) != null) {
                throw row.error(key, Names.quote(row.text(key)) + " has a second row of losses; keep one");
            }
        }
        return key.isNamed("taxonomy") ? Consequences.byTaxonomy(ratios) : Consequences.byTypology(ratios);
    }

    /** OpenQuake's tables may hold other perils too, such as liquefaction. */
    private static boolean isShaking(Row row) {
        return is(row, "peril", "groundshaking", "earthquake", "*");
    }

    private static boolean is(Row row, String column, String... values) {
        return !row.has(column) || Arrays.stream(values).anyMatch(row.text(column)::equalsIgnoreCase);
    }
}
