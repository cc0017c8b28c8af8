package org.fragilis.formats.portfolio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.GroundMotionField;
import org.fragilis.engine.portfolio.Location;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.TableOptions;
import org.fragilis.formats.table.TableReader;
import org.jspecify.annotations.Nullable;

/** Reads ground motion by event and site. */
final class GroundMotionTables {
    private static final String[] EVENT = {"event_id", "eid", "event"};
    private static final List<String> SITE = List.of("site_id", "sid", "custom_site_id", "site");

    private final List<Location> sites = new ArrayList<>();
    private final Map<Location, Integer> sitesByPlace = new HashMap<>();
    private final Map<String, Integer> sitesById = new HashMap<>();
    private final Map<String, Integer> sitesByNumber = new HashMap<>();
    private final List<String> events = new ArrayList<>();
    private final Map<String, Integer> eventsById = new HashMap<>();

    // Ids are nearly always small whole numbers, and an array finds those with no string made for each row.
    private final SmallIds smallSites = new SmallIds();
    private final SmallIds smallEvents = new SmallIds();

    private final Consumer<String> warnings;

    private GroundMotionTables(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    static GroundMotionField read(Path file, @Nullable Path sites, PortfolioReader settings) {
        TableOptions options = settings.tables;
        try (TableReader reader = TableReader.open(
                file,
                options.expecting(
                        "event_id", "eid", "site_id", "sid", "custom_site_id", "lon", "lat", "gmv_PGA", "PGA"))) {
            return new GroundMotionTables(settings.warnings).read(file, reader, sites, options);
        }
    }

    private GroundMotionField read(Path file, TableReader reader, @Nullable Path siteFile, TableOptions options) {
        Header header = reader.header();
        IntensityColumns intensities = new IntensityColumns(header);
        GroundMotionField.Builder field = intensities.builder("");
        ToIntFunction<Row> siteOf = siteFile == null ? byPlace(header) : byId(header, siteFile, options);
        Column event = header.find(EVENT).orElse(null);
        Row row = reader.row();
        while (reader.next()) {
            field.addSi(siteOf.applyAsInt(row), event(row, event), intensities.read(row));
        }
        if (events.isEmpty()) {
            throw header.error("the table has no rows, and so no events");
        }
        intensities.checkUnits(warnings);
        try {
            return field.build(sites, events);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }

    private ToIntFunction<Row> byPlace(Header header) {
        if (header.find(Columns.LONGITUDE).isEmpty()) {
            throw header.error(
                    "there are no columns 'lon' and 'lat'; add them, or give the table of sites with --sites");
        }
        Column longitude = header.column(Columns.LONGITUDE);
        Column latitude = header.column(Columns.LATITUDE);
        return row -> sitesByPlace.computeIfAbsent(Columns.location(row, longitude, latitude), place -> {
            sites.add(place);
            return sites.size() - 1;
        });
    }

    private ToIntFunction<Row> byId(Header header, Path siteFile, TableOptions options) {
        Column site;
        try (TableReader reader =
                TableReader.open(siteFile, options.expecting("site_id", "sid", "custom_site_id", "id", "lon", "lat"))) {
            // A table may have both kinds of id; the one that both tables have is the one that joins them.
            Optional<String> common = SITE.stream()
                    .filter(name -> header.find(name).isPresent()
                            && reader.header().find(name).isPresent())
                    .findFirst();
            site = common.isPresent() ? header.column(common.get()) : header.column(SITE.toArray(String[]::new));
            readSites(
                    reader,
                    common.isPresent()
                            ? reader.header().column(common.get())
                            : reader.header().column("site_id", "sid", "custom_site_id", "site", "id"));
        }
        return row -> {
            int small = smallSites.find(row, site);
            if (small >= 0) {
                return small;
            }
            Integer known = sitesById.get(row.text(site));
            known = known != null ? known : sitesByNumber.get(canonical(row, site));
            if (known == null) {
                throw row.error(site, "the site " + Names.quote(row.text(site)) + " is not in " + siteFile);
            }
            return known;
        };
    }

    private void readSites(TableReader reader, Column id) {
        Column longitude = reader.header().column(Columns.LONGITUDE);
        Column latitude = reader.header().column(Columns.LATITUDE);
        for (Row row = reader.row(); reader.next(); ) {
            Location place = Columns.location(row, longitude, latitude);
            sitesByNumber.putIfAbsent(canonical(row, id), sites.size());
            if (sitesById.put(row.text(id), sites.size()) != null) {
                throw row.error(id, "the site " + Names.quote(row.text(id)) + " is repeated; give each its own id");
            }
            if (sitesByPlace.put(place, sites.size()) != null) {
                throw row.error("two sites lie at " + place + ", so an asset could take either; keep one");
            }
            smallSites.put(row.plainText(id), sites.size());
            sites.add(place);
        }
    }

    private int event(Row row, @Nullable Column column) {
        int small = column == null ? -1 : smallEvents.find(row, column);
        if (small >= 0) {
            return small;
        }
        String text = column == null ? "0" : row.text(column);
        Integer known = eventsById.get(text);
        if (known == null) {
            known = eventsById.computeIfAbsent(column == null ? text : canonical(row, column), id -> {
                smallEvents.put(id, events.size());
                events.add(id);
                return events.size() - 1;
            });
            eventsById.put(text, known);
        }
        return known;
    }

    /** An id in the form that it had before a spreadsheet made 12.0 of it. */
    private static String canonical(Row row, Column column) {
        String text = Columns.filled(row, column);
        if (text.indexOf('.') < 0 || !Numbers.isNumber(text)) {
            return text;
        }
        double number = Double.parseDouble(text);
        return number == (int) number ? Integer.toString((int) number) : text;
    }

    /** Positions by id, for as long as every id is a whole number under a million, written in the plain way. */
    private static final class SmallIds {
        private int[] positions = {};
        private boolean usable = true;

        void put(String id, int position) {
            usable &= id.length() <= 6 && (id.length() == 1 || id.charAt(0) != '0');
            for (int i = 0; usable && i < id.length(); i++) {
                usable = id.charAt(i) >= '0' && id.charAt(i) <= '9';
            }
            if (usable) {
                int number = Integer.parseInt(id);
                positions = number < positions.length ? positions : Arrays.copyOf(positions, 2 * number + 1);
                positions[number] = position + 1;
            }
        }

        int find(Row row, Column column) {
            double id = usable && row.isNumber(column) ? row.number(column) : -1;
            return id >= 0 && id < positions.length && id == (int) id ? positions[(int) id] - 1 : -1;
        }
    }
}
