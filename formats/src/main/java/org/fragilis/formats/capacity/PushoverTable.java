package org.fragilis.formats.capacity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fragilis.derivation.capacity.CapacityCurve;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the curves in one table; {@link PushoverReader} describes its columns. */
final class PushoverTable {
    private static final String[] DISPLACEMENT = {
        "roof displacement",
        "top displacement",
        "roof disp",
        "top disp",
        "monitored displ",
        "displacement",
        "disp",
        "u",
        "d"
    };
    private static final String[] FORCE = {"base shear", "base force", "shear", "force", "vb", "v", "f"};
    private static final String[] SD = {"sd", "spectral displacement"};
    private static final String[] SA = {"sa", "spectral acceleration"};
    private static final String[] BUILDING = {"building", "curve", "model", "load case", "output case", "id"};

    private record Key(String design, String building) {}

    private final PushoverReader settings;
    private final Path file;
    private final Table table;
    private final Header header;

    PushoverTable(PushoverReader settings, Path file) {
        this.settings = settings;
        this.file = file;
        String[] expected =
                Stream.of(DISPLACEMENT, FORCE, SD, SA).flatMap(Arrays::stream).toArray(String[]::new);
        table = Table.read(file, settings.options.expecting(expected));
        header = table.header();
    }

    void addTo(Map<String, List<CapacityCurve>> designs) {
        if (!header.hasNames() && (settings.displacementColumn == null || settings.forceColumn == null)) {
            throw header.error("the columns have no names; number them, as in --displacement-column 1 --force-column 2,"
                    + " or for OpenSees recorder output give --reactions or --reference-load");
        }
        if (table.rows().isEmpty()) {
            throw header.error("the table has no rows");
        }
        Column force = column(settings.forceColumn, FORCE, SA, "--force-column");
        PhysicalUnit forceUnit = unit(force, settings.forceUnit);
        boolean spectral = isAny(force, SA)
                || (forceUnit != null && forceUnit.dimension() == Dimension.ACCELERATION && !isAny(force, FORCE));
        Column displacement = spectral
                ? column(settings.displacementColumn, SD, new String[0], "--displacement-column")
                : column(settings.displacementColumn, DISPLACEMENT, new String[0], "--displacement-column");
        PhysicalUnit lengthUnit = unit(displacement, settings.displacementUnit);
        if (forceUnit != null) {
            checkUnit(force, forceUnit, spectral ? Dimension.ACCELERATION : Dimension.FORCE);
        }
        if (lengthUnit != null) {
            checkUnit(displacement, lengthUnit, Dimension.LENGTH);
        }
        Optional<Column> drift =
                header.find("storey drift", "story drift", "interstorey drift", "interstory drift", "idr");
        curves().forEach((key, rows) -> {
            History history = new History(name(key), settings);
            history.participation = constant(
                    rows,
                    history.participation,
                    Dimension.DIMENSIONLESS,
                    "participation",
                    "participation factor",
                    "gamma");
            history.modalMass = constant(rows, history.modalMass, Dimension.MASS, "modal mass");
            history.height = constant(rows, history.height, Dimension.LENGTH, "height", "roof height");
            history.checkComplete(spectral, lengthUnit != null, forceUnit != null);
            for (Row row : rows) {
                history.add(
                        row.si(displacement, Objects.requireNonNull(lengthUnit)),
                        row.si(force, Objects.requireNonNull(forceUnit)));
                drift.ifPresent(column -> history.addDrift(row.si(column, PhysicalUnit.NONE)));
            }
            designs.computeIfAbsent(key.design, design -> new ArrayList<>()).add(history.curve(spectral));
        });
    }

    /** Each curve's rows: in the order of a column {@code step} if there is one, else as they stand. */
    private Map<Key, List<Row>> curves() {
        Optional<Column> design = header.find("design", "sub-design");
        Optional<Column> building = header.find(BUILDING).filter(column -> !numbersTheRows(column));
        Map<Key, List<Row>> curves = new LinkedHashMap<>();
        for (Row row : table) {
            curves.computeIfAbsent(new Key(label(row, design), label(row, building)), key -> new ArrayList<>())
                    .add(row);
        }
        header.find("step").ifPresent(step -> curves.values().forEach(rows -> order(rows, step)));
        return curves;
    }

    private boolean numbersTheRows(Column column) {
        return column.isNamed("id")
                && table.rows().stream().map(row -> row.text(column)).distinct().count()
                        == table.rows().size();
    }

    private static void order(List<Row> rows, Column step) {
        rows.sort(Comparator.comparingDouble(row -> row.number(step)));
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).number(step) == rows.get(i - 1).number(step)) {
                throw rows.get(i)
                        .error(
                                step,
                                "the step repeats line " + rows.get(i - 1).line()
                                        + "; tell the curves apart in a column 'building'");
            }
        }
    }

    private static String label(Row row, Optional<Column> column) {
        if (column.isPresent() && row.isEmpty(column.get())) {
            throw row.error(column.get(), "the cell is empty; fill it in on every row");
        }
        return column.map(row::text).orElse("");
    }

    private String name(Key key) {
        return file.getFileName()
                + (key.design.isEmpty() ? "" : ", design " + key.design)
                + (key.building.isEmpty() ? "" : ", building " + key.building);
    }

    private Column column(@Nullable String chosen, String[] usual, String[] otherwise, String option) {
        if (chosen != null) {
            return PushoverReader.chosen(header, chosen);
        }
        return header.find(usual)
                .or(() -> header.find(otherwise))
                .orElseThrow(() -> header.error("there is no column " + Names.quote(usual[0]) + "; name it with "
                        + option + ": "
                        + Names.advice(
                                usual[0],
                                header.columns().stream().map(Column::name).toList())));
    }

    /** The unit in the heading, else the one given, else one that the cells carry themselves. */
    private @Nullable PhysicalUnit unit(Column column, @Nullable PhysicalUnit given) {
        PhysicalUnit stated = table.rows().get(0).quantity(column).unit();
        if (stated != PhysicalUnit.NONE
                && given != null
                && stated != given
                && column.unit().isPresent()) {
            throw header.error("the column " + Names.quote(column.heading()) + " is in " + stated + ", but " + given
                    + " was given; leave the option out, or correct the heading");
        }
        return given != null || stated == PhysicalUnit.NONE ? given : stated;
    }

    private void checkUnit(Column column, PhysicalUnit unit, Dimension dimension) {
        if (unit.dimension() != dimension) {
            throw header.error("the column " + Names.quote(column.heading()) + " must be " + dimension.description()
                    + ", but is in " + unit + "; choose from " + PhysicalUnit.symbols(dimension));
        }
    }

    /** A value that holds for a whole curve, on one of its rows or alike on several. */
    private @Nullable Quantity constant(
            List<Row> rows, @Nullable Quantity given, Dimension dimension, String... names) {
        Column column = header.find(names).orElse(null);
        Quantity found = null;
        for (Row row : rows) {
            if (column == null || row.isEmpty(column)) {
                continue;
            }
            Quantity value = row.quantity(column);
            try {
                Checks.positive("the " + names[0], value, dimension);
            } catch (InvalidInputException e) {
                throw row.error(column, e.getMessage());
            }
            if (found != null && found.compareTo(value) != 0) {
                throw row.error(
                        column,
                        value + " differs from the curve's earlier " + found
                                + "; tell the curves apart in a column 'building'");
            }
            found = value;
        }
        return found == null ? given : found;
    }

    private static boolean isAny(Column column, String[] names) {
        return Arrays.stream(names).anyMatch(column::isNamed);
    }
}
