package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.GroundMotionField;
import org.fragilis.engine.portfolio.Location;
import org.fragilis.formats.internal.Xml;

/** Reads a USGS ShakeMap {@code grid.xml} as one event. The rows count, not the stated size of the grid. */
final class ShakeMapGrid {
    private static final Pattern SPECTRAL = Pattern.compile("PSA(\\d)(\\d)");
    private static final int MOST_FIELDS = 1000;

    private final Map<String, Integer> positions = new HashMap<>();
    private final List<IntensityMeasure> measures = new ArrayList<>();
    private final List<Integer> columns = new ArrayList<>();
    private final List<PhysicalUnit> units = new ArrayList<>();

    private ShakeMapGrid() {}

    static GroundMotionField read(Path file, Consumer<String> warnings) {
        try (Xml xml = Xml.open(file)) {
            if (!xml.name().equals("shakemap_grid")) {
                throw xml.error(
                        "this is <" + xml.name() + ">, not a <shakemap_grid>; give a ShakeMap grid.xml or a table");
            }
            String event = xml.find("event_id").filter(id -> !id.isEmpty()).orElse("0");
            ShakeMapGrid grid = new ShakeMapGrid();
            GroundMotionField field = null;
            while (xml.nextChild(1)) {
                if (xml.name().equals("grid_field")) {
                    grid.field(xml);
                } else if (xml.name().equals("grid_data")) {
                    field = grid.data(file, xml, event);
                }
            }
            if (field == null) {
                throw xml.error("the ShakeMap has no <grid_data>");
            }
            warnings.accept(file + ": a ShakeMap holds medians; the uncertainty of the shaking is left out");
            return field;
        }
    }

    private void field(Xml xml) {
        String name = xml.attribute("name").toUpperCase(Locale.ROOT);
        double index = xml.number("index");
        if (index < 1
                || index > MOST_FIELDS
                || index != (int) index
                || positions.containsValue((int) index - 1)
                || positions.containsKey(name)) {
            throw xml.error("each <grid_field> needs its own name, and its own index from 1 to " + MOST_FIELDS);
        }
        positions.put(name, (int) index - 1);
        Matcher spectral = SPECTRAL.matcher(name);
        IntensityMeasure measure;
        if (spectral.matches() && !name.equals("PSA00")) {
            measure = IntensityMeasure.parse("SA(" + spectral.group(1) + "." + spectral.group(2) + ")");
        } else if (List.of("PGA", "PGV", "MMI").contains(name)) {
            measure = IntensityMeasure.parse(name);
        } else {
            return;
        }
        PhysicalUnit usual = measure.usualUnit().orElseThrow();
        String stated = xml.find("units").orElse("").toLowerCase(Locale.ROOT);
        Optional<PhysicalUnit> unit = stated.isEmpty() || usual == PhysicalUnit.NONE
                ? Optional.of(usual == PhysicalUnit.G ? PhysicalUnit.PERCENT_G : usual)
                : PhysicalUnit.find(stated.equals("cms") ? "cm/s" : stated);
        units.add(unit.filter(found -> found.dimension() == usual.dimension())
                .orElseThrow(() -> xml.error(
                        name + " cannot be in " + Names.quote(stated) + "; give grid.xml, not uncertainty.xml")));
        measures.add(measure);
        columns.add((int) index - 1);
    }

    private GroundMotionField data(Path file, Xml xml, String event) {
        int longitude = positions.getOrDefault("LON", -1);
        int latitude = positions.getOrDefault("LAT", -1);
        if (longitude < 0
                || latitude < 0
                || measures.isEmpty()
                || Collections.max(positions.values()) >= positions.size()) {
            throw xml.error(
                    "the grid needs the fields LON, LAT and an intensity such as PGA, numbered from 1 with no gap");
        }
        GroundMotionField.Builder field = GroundMotionField.builder(measures);
        List<Location> sites = new ArrayList<>();
        String[] words = new String[positions.size()];
        double[] values = new double[measures.size()];
        int line = xml.line();
        for (Iterator<String> rows = xml.rawText().lines().iterator(); rows.hasNext(); line++) {
            var row = new StringTokenizer(rows.next());
            if (!row.hasMoreTokens()) {
                continue;
            }
            try {
                if (row.countTokens() != words.length) {
                    throw new InvalidInputException("the row has " + row.countTokens() + " values, but the grid has "
                            + words.length + " fields");
                }
                Arrays.setAll(words, unused -> row.nextToken());
                Arrays.setAll(
                        values,
                        m -> number(words[columns.get(m)]) * units.get(m).siFactor());
                field.addSi(sites.size(), 0, values);
                double east = number(words[longitude]);
                sites.add(new Location(east < -180 ? east + 360 : east, number(words[latitude])));
            } catch (InvalidInputException e) {
                throw e.at(file + ":" + line);
            }
        }
        if (sites.isEmpty()) {
            throw xml.error("<grid_data> is empty");
        }
        return field.build(sites, List.of(event));
    }

    private static double number(String word) {
        if (!Numbers.isNumber(word)) {
            throw new InvalidInputException(Names.quote(word) + " is not a number");
        }
        return Double.parseDouble(word);
    }
}
