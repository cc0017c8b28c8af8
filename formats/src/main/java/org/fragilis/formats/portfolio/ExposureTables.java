package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.portfolio.Exposure;
import org.fragilis.engine.portfolio.GroundMotionField;
import org.fragilis.engine.portfolio.Location;
import org.fragilis.formats.internal.Xml;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.TableOptions;
import org.fragilis.formats.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Reads an exposure from one table, or from those that an XML header names. */
final class ExposureTables {
    private final PortfolioReader settings;
    private final boolean withShaking;
    private final Valuation valuation;

    /** The headings that an XML header gives to OpenQuake's own fields. */
    private final Map<String, String> headings = new HashMap<>();

    private Exposure.@Nullable Builder assets;
    private GroundMotionField.@Nullable Builder shaking;
    private @Nullable Exposure exposure;
    private List<String> tagNames = List.of();
    private List<IntensityMeasure> measures = List.of();
    private int count;

    ExposureTables(PortfolioReader settings, boolean withShaking) {
        this.settings = settings;
        this.withShaking = withShaking;
        this.valuation = new Valuation(settings);
    }

    ExposureTables read(Path file) {
        if (Xml.isXml(file)) {
            ExposureXml xml = new ExposureXml(file, valuation, headings);
            xml.tables().forEach(this::table);
            assets = assets == null ? xml.inlineAssets() : assets;
        } else {
            table(file);
        }
        exposure = Objects.requireNonNull(assets).currency(valuation.currency).build();
        assets = null;
        return this;
    }

    Exposure exposure() {
        return Objects.requireNonNull(exposure);
    }

    GroundMotionField shaking(Path file) {
        if (shaking == null) {
            throw new InvalidInputException(file + ": the exposure has no intensities; give them with --ground-motion");
        }
        return shaking.buildAtAssets(count, List.of("0"));
    }

    private void table(Path file) {
        TableOptions options = settings.tables.expecting(
                "id",
                "asset_id",
                "lon",
                "lat",
                "longitude",
                "latitude",
                "taxonomy",
                "typology",
                "number",
                "buildings",
                valuation.lossType);
        try (TableReader reader = TableReader.open(file, options)) {
            boolean any = reader.next();
            Fields fields = new Fields(reader.header(), any ? reader.row() : null);
            Exposure.Builder builder = start(reader.header(), fields);
            for (; any; any = reader.next()) {
                fields.add(reader.row(), builder, count + 1);
                if (shaking != null) {
                    shaking.addSi(count, 0, fields.intensities.read(reader.row()));
                }
                count++;
            }
            fields.totals.refuse();
            fields.intensities.checkUnits(settings.warnings);
            if (count > 0) {
                fields.warn(file);
            }
        }
    }

    private Exposure.Builder start(Header header, Fields fields) {
        if (assets == null) {
            tagNames = List.copyOf(fields.tags.keySet());
            measures = fields.intensities.measures();
            assets = Exposure.builder(tagNames);
            shaking = withShaking ? fields.intensities.builder("; add one, or give --ground-motion") : null;
        } else if (!fields.tags.keySet().equals(Set.copyOf(tagNames))
                || !fields.intensities.measures().equals(measures)) {
            throw header.error("the columns differ from those of the exposure's first table; make them the same");
        }
        return assets;
    }

    /** What each column of one table is. Any that is nothing else is a tag. */
    private final class Fields {
        final Map<String, Column> tags = new LinkedHashMap<>();
        final IntensityColumns intensities;
        private final Header header;
        private final Set<Column> taken = new HashSet<>();
        private final @Nullable Column id;
        private final @Nullable Column longitude;
        private final @Nullable Column latitude;
        private final @Nullable Column number;
        private final @Nullable Column cost;
        private final @Nullable Column area;
        private final List<String> texts = new ArrayList<>();
        private final TotalsRow totals = new TotalsRow();
        private boolean grouped;

        Fields(Header header, @Nullable Row first) {
            this.header = header;
            if (!header.hasNames()) {
                header.column("id");
            }
            id = take(false, "id", "asset_id", "asset");
            longitude = take(header.find(Columns.LATITUDE).isPresent(), Columns.LONGITUDE);
            latitude = take(longitude != null, Columns.LATITUDE);
            number = take(
                    false,
                    "number",
                    "value-number",
                    "buildings",
                    "number of buildings",
                    "no. of buildings",
                    "no of buildings",
                    "num_buildings",
                    "n_buildings",
                    "building count",
                    "count");
            String type = valuation.lossType;
            cost = settings.lossType != null || valuation.declared
                    ? take(true, type, "value-" + type)
                    : take(false, type, "value-" + type, "value", "cost", "replacement cost", "replacement value");
            if (cost != null) {
                valuation.declare(header, cost);
            }
            area = cost != null && valuation.type == CostType.PER_AREA ? take(true, "area", "value-area") : null;
            intensities = new IntensityColumns(header);
            intensities.columns().stream()
                    .filter(column -> withShaking || first == null || first.isEmpty(column) || first.isNumber(column))
                    .forEach(taken::add);
            Column taxonomy = take(false, "taxonomy");
            taken.remove(taxonomy);
            for (Column column : header.columns()) {
                String name = column.equals(taxonomy) ? "taxonomy" : tagName(column);
                if (!taken.contains(column) && tags.put(name, column) != null) {
                    throw header.error("two columns are both " + Names.quote(name) + "; rename or delete one");
                }
            }
        }

        void add(Row row, Exposure.Builder builder, int position) {
            Location location =
                    longitude == null || latitude == null ? null : Columns.location(row, longitude, latitude);
            double buildings = number == null ? 1 : amount(row, number);
            Double value = cost == null
                    ? null
                    : valuation.value(amount(row, cost), buildings, area == null ? 1 : amount(row, area));
            grouped |= buildings != 1;
            if (cost != null) {
                valuation.currency(row, cost);
            }
            totals.add(
                    row,
                    number == null ? Double.NaN : buildings,
                    cost == null ? Double.NaN : amount(row, cost),
                    header.columns());
            texts.clear();
            for (String name : tagNames) {
                texts.add(row.plainText(Objects.requireNonNull(tags.get(name))));
            }
            try {
                builder.add(id == null ? Integer.toString(position) : row.text(id), location, buildings, value, texts);
            } catch (InvalidInputException e) {
                throw e.at(row.place());
            }
        }

        void warn(Path file) {
            if (number == null) {
                settings.warnings.accept(
                        file
                                + ": there is no column 'number', so each row is one building; give that name to any column that counts them");
            }
            if (cost == null) {
                settings.warnings.accept(
                        file
                                + ": there is no column 'structural' or 'value', so losses are left empty; --loss-type names another");
            } else if (grouped && !valuation.declared && !valuation.fromHeading && settings.costType == null) {
                settings.warnings.accept(
                        file + ": " + Names.quote(cost.heading())
                                + " is taken as the value of all the buildings of a row; if it is that of one, add --cost-type per_asset");
            }
        }

        private @Nullable Column take(boolean required, String... names) {
            String heading = headings.get(names[0]);
            Column column = heading != null
                    ? header.column(heading)
                    : required ? header.column(names) : header.find(names).orElse(null);
            if (column != null) {
                taken.add(column);
            }
            return column;
        }
    }

    private static double amount(Row row, Column column) {
        return Columns.nonNegative(row, column, row.number(column));
    }

    /** The heading, with the unit that a row of units may have given. */
    private static String tagName(Column column) {
        boolean below = column.unit().isPresent()
                && column.name().length() == column.heading().length();
        return below ? column.heading() + " (" + column.unitText() + ")" : column.heading();
    }
}
