package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.HazardSite;
import org.fragilis.engine.portfolio.Location;
import org.fragilis.engine.risk.HazardCurve;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.TableOptions;
import org.fragilis.formats.table.TableReader;

/** Reads hazard curves: OpenQuake's, with a row for each site, or plain ones, with a row for each level. */
final class HazardTables {
    private static final Pattern TIME =
            Pattern.compile("(?i)(?<!\\w)investigation_time\\s*=\\s*(\\d+(\\.\\d*)?(e[+-]?\\d+)?)");
    private static final Pattern IMT = Pattern.compile("(?i)\\bimt\\s*=\\s*['\"]*([^'\",;]+)");
    private static final Pattern POE = Pattern.compile("(?i)poe ?[-_] ?(\\d[\\d.,]*(e[+-]?\\d+)?)");
    private static final String[] LEVEL = {"intensity", "im", "iml", "level", "sa"};
    private static final String[] RATE = {
        "annual_rate", "rate", "annual_frequency", "annual rate of exceedance", "annual exceedance rate",
        "annual frequency of exceedance", "exceedance_rate", "mafe", "afe", "lambda"
    };
    private static final String[] RETURN_PERIOD = {"return_period", "return_period_years"};
    private static final String[] ANNUAL_PROBABILITY = {"annual_poe", "apoe", "annual_probability"};
    private static final String[] PROBABILITY = {"poe", "probability"};

    /** Half of a hazard curve's levels never lie above this. */
    private static final double MOST_MEDIAN_G = 5;

    private final PortfolioReader settings;
    private final Map<Optional<Location>, Map<IntensityMeasure, Points>> sites = new LinkedHashMap<>();

    /** The rate at each level; infinite where the probability is 1. */
    private record Points(String place, PhysicalUnit unit, boolean assumed, TreeMap<Double, Double> rates) {}

    HazardTables(PortfolioReader settings) {
        this.settings = settings;
    }

    List<HazardSite> read(List<Path> files) {
        Map<Optional<Location>, Map<IntensityMeasure, HazardCurve>> curves = new LinkedHashMap<>();
        Set<IntensityMeasure> measures = new LinkedHashSet<>();
        for (Path file : files) {
            read(file, () -> {
                sites.forEach((site, byMeasure) -> byMeasure.forEach((measure, points) -> {
                    measures.add(measure);
                    if (curves.computeIfAbsent(site, unused -> new HashMap<>())
                                    .put(measure, curve(file, measure, points))
                            != null) {
                        throw new InvalidInputException(
                                points.place + ": this site has a curve for " + measure + " already; keep one");
                    }
                }));
                sites.clear();
            });
        }
        List<HazardSite> result = new ArrayList<>();
        curves.forEach((site, byMeasure) -> {
            if (byMeasure.size() < measures.size()) {
                throw new InvalidInputException(site.map(at -> "the hazard site at " + at)
                                .orElse("the hazard with no lon and lat")
                        + " has curves for " + byMeasure.keySet() + " only; give every site each of " + measures);
            }
            result.add(new HazardSite(
                    site.orElse(null), measures.stream().map(byMeasure::get).toList()));
        });
        return result;
    }

    /** {@code finish} turns the points so far into curves. */
    private void read(Path file, Runnable finish) {
        TableOptions options = settings.tables.expecting(
                "lon", "lat", "intensity", "im", "iml", "PGA", "annual_rate", "rate", "return_period", "poe");
        try (TableReader reader = TableReader.open(file, options)) {
            Header header = reader.header();
            boolean wide = header.columns().stream()
                    .anyMatch(column -> POE.matcher(column.name()).matches());
            Consumer<Row> add = wide ? bySite(header) : byLevel(header);
            if (!reader.next()) {
                throw header.error("the table has no rows, and so no hazard curve");
            }
            do {
                add.accept(reader.row());
                if (wide) {
                    finish.run();
                }
            } while (reader.next());
            finish.run();
        }
    }

    private Consumer<Row> bySite(Header header) {
        IntensityMeasure measure = measure(header);
        PhysicalUnit unit = unit(measure);
        double years = years(header);
        Map<Column, Double> levels = new LinkedHashMap<>();
        for (Column column : header.columns()) {
            Matcher poe = POE.matcher(column.name());
            if (poe.matches() && Numbers.isNumber(poe.group(1).replace(',', '.'))) {
                levels.put(column, Double.parseDouble(poe.group(1).replace(',', '.')));
            } else if (column.heading().toLowerCase(Locale.ROOT).startsWith("poe")) {
                throw header.error(Names.quote(column.heading()) + " needs a level, as in poe-0.05");
            }
        }
        return row -> {
            Points points = points(header, row, measure, unit, settings.unit == null);
            levels.forEach((column, level) -> put(points, row, level, rate(Columns.fraction(row, column), years)));
        };
    }

    private Consumer<Row> byLevel(Header header) {
        ToDoubleFunction<Row> rate = rates(header);
        IntensityColumns named = new IntensityColumns(header);
        if (!named.measures().isEmpty() && header.find(LEVEL).isEmpty()) {
            if (settings.measure != null && !named.measures().contains(settings.measure)) {
                throw header.error(
                        "the table has " + named.measures() + ", not " + settings.measure + "; leave out --measure");
            }
            return row -> {
                for (int m = 0; m < named.measures().size(); m++) {
                    addLevel(
                            header,
                            row,
                            named.columns().get(m),
                            named.measures().get(m),
                            rate.applyAsDouble(row));
                }
            };
        }
        Column level = header.column(LEVEL);
        Optional<Column> measures = header.find("imt", "measure");
        if (measures.isEmpty()) {
            IntensityMeasure measure = measure(header);
            return row -> addLevel(header, row, level, measure, rate.applyAsDouble(row));
        }
        return row ->
                addLevel(header, row, level, parse(row.text(measures.get()), row.place()), rate.applyAsDouble(row));
    }

    private void addLevel(Header header, Row row, Column column, IntensityMeasure measure, double rate) {
        if (settings.unit != null
                && column.unit().filter(own -> own != settings.unit).isPresent()) {
            throw header.error(Names.quote(column.heading()) + " states its unit; leave out --unit");
        }
        PhysicalUnit unit = measure.usualUnit().isEmpty() ? column.unit().orElse(unit(measure)) : unit(measure);
        double level =
                Columns.nonNegative(row, column, row.quantity(column, unit).valueIn(unit));
        put(
                points(
                        header,
                        row,
                        measure,
                        unit,
                        settings.unit == null && column.unit().isEmpty()),
                row,
                level,
                rate);
    }

    private ToDoubleFunction<Row> rates(Header header) {
        if (header.find(RATE).isPresent()) {
            Column rate = perYear(header, header.column(RATE));
            return row -> Columns.nonNegative(row, rate, row.number(rate));
        } else if (header.find(RETURN_PERIOD).isPresent()) {
            Column period = perYear(header, header.column(RETURN_PERIOD));
            return row -> 1 / Columns.nonNegative(row, period, row.number(period));
        } else if (header.find(ANNUAL_PROBABILITY).isPresent()) {
            return row -> rate(Columns.fraction(row, header.column(ANNUAL_PROBABILITY)), 1);
        } else if (header.find(PROBABILITY).isPresent()) {
            double years = years(header);
            return row -> rate(Columns.fraction(row, header.column(PROBABILITY)), years);
        }
        throw header.error(
                "there is no column 'annual_rate', 'return_period' or 'poe', and none like OpenQuake's 'poe-0.05'");
    }

    private static Column perYear(Header header, Column column) {
        if (!column.unitText().matches("(?i)-?|(1? ?/ ?|per )?(a|y|yrs?|years?|annum)(\\^?-1)?")) {
            throw header.error(
                    Names.quote(column.heading()) + " must be by the year, not in " + Names.quote(column.unitText()));
        }
        return column;
    }

    private Points points(Header header, Row row, IntensityMeasure measure, PhysicalUnit unit, boolean assumed) {
        Optional<Location> site = header.find(Columns.LONGITUDE)
                .map(longitude -> Columns.location(row, longitude, header.column(Columns.LATITUDE)));
        return sites.computeIfAbsent(site, unused -> new LinkedHashMap<>())
                .computeIfAbsent(measure, unused -> new Points(row.place(), unit, assumed, new TreeMap<>()));
    }

    private static void put(Points points, Row row, double level, double rate) {
        if (points.rates.put(level, rate) != null) {
            throw row.error(
                    "the level " + Numbers.text(level) + " is repeated; give each site's curve its own lon and lat");
        }
    }

    private HazardCurve curve(Path file, IntensityMeasure measure, Points points) {
        TreeMap<Double, Double> rates = points.rates;
        while (!rates.isEmpty() && rates.firstEntry().getValue().isInfinite()) {
            rates.pollFirstEntry();
            settings.warnings.accept(file + ": levels with a poe of 1 give no rate, and were dropped");
        }
        double[] levels = rates.keySet().stream().mapToDouble(level -> level).toArray();
        try {
            HazardCurve curve = HazardCurve.of(
                    measure,
                    points.unit,
                    levels,
                    rates.values().stream().mapToDouble(rate -> rate).toArray());
            if (points.assumed && points.unit == PhysicalUnit.G && levels[(levels.length - 1) / 2] > MOST_MEDIAN_G) {
                throw new InvalidInputException("most levels would be above 5 g; state their unit with --unit");
            }
            return curve;
        } catch (InvalidInputException e) {
            throw e.at(points.place);
        }
    }

    private IntensityMeasure measure(Header header) {
        Matcher imt = IMT.matcher(String.join("\n", header.preamble()) + ",");
        IntensityMeasure own = imt.find() ? parse(imt.group(1), header.file().toString()) : settings.measure;
        if (own == null) {
            throw header.error("the table does not say what its levels measure; give it, as in --measure PGA --unit g");
        } else if (settings.measure != null && !own.equals(settings.measure)) {
            throw header.error("the table is for " + own + ", not " + settings.measure + "; leave out --measure");
        }
        return own;
    }

    private double years(Header header) {
        Matcher time = TIME.matcher(String.join("\n", header.preamble()));
        double years = time.find() ? Double.parseDouble(time.group(1)) : settings.investigationYears;
        if (!(years > 0)) {
            throw header.error(
                    "the table does not say how many years its probabilities cover; give --investigation-time");
        } else if (settings.investigationYears > 0 && years != settings.investigationYears) {
            throw header.error(
                    "the table's investigation_time is " + Numbers.text(years) + "; leave out --investigation-time");
        }
        return years;
    }

    private PhysicalUnit unit(IntensityMeasure measure) {
        return settings.unit != null ? settings.unit : measure.usualUnit().orElse(PhysicalUnit.NONE);
    }

    private static IntensityMeasure parse(String measure, String place) {
        try {
            return IntensityMeasure.parse(measure);
        } catch (InvalidInputException e) {
            throw e.at(place);
        }
    }

    /** λ = −ln(1 − poe)/t. */
    private static double rate(double poe, double years) {
        return 0 - StrictMath.log1p(-poe) / years;
    }
}
