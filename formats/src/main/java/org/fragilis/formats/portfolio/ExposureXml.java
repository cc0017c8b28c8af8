package org.fragilis.formats.portfolio;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.portfolio.Exposure;
import org.fragilis.engine.portfolio.Location;
import org.fragilis.formats.internal.Xml;
import org.jspecify.annotations.Nullable;

/** OpenQuake's {@code exposureModel}: how costs are meant, and then the assets or the names of their tables. */
final class ExposureXml {
    private final Path file;
    private final Valuation valuation;
    private final Map<String, String> headings;
    private final List<String> tagNames = new ArrayList<>(List.of("taxonomy"));
    private final List<Path> tables = new ArrayList<>();
    private final List<Inline> inline = new ArrayList<>();

    private record Inline(
            int line, String id, Location location, double buildings, double cost, double area, List<String> tags) {}

    ExposureXml(Path file, Valuation valuation, Map<String, String> headings) {
        this.file = file;
        this.valuation = valuation;
        this.headings = headings;
        try (Xml xml = Xml.open(file)) {
            if (!xml.name().equals("nrml") || !xml.nextChild(1) || !xml.name().equals("exposureModel")) {
                throw xml.error("this is <" + xml.name() + ">, not an <exposureModel>; give an exposure");
            }
            boolean found = false;
            while (xml.nextChild(2)) {
                found |= xml.name().equals("assets");
                switch (xml.name()) {
                    case "conversions" -> conversions(xml);
                    case "tagNames" -> words(xml.text()).forEach(this::tag);
                    case "exposureFields" -> fields(xml);
                    case "assets" -> assets(xml);
                    default -> {}
                }
            }
            if (!found || xml.nextChild(1)) {
                throw xml.error("the file needs one <exposureModel>, with <assets> in it");
            }
        }
    }

    List<Path> tables() {
        return tables;
    }

    Exposure.Builder inlineAssets() {
        Exposure.Builder builder = Exposure.builder(tagNames);
        for (Inline asset : inline) {
            try {
                while (asset.tags.size() < tagNames.size()) {
                    asset.tags.add("");
                }
                builder.add(asset.id, asset.location, asset.buildings, value(asset), asset.tags);
            } catch (InvalidInputException e) {
                throw e.at(file + ":" + asset.line);
            }
        }
        return builder;
    }

    private @Nullable Double value(Inline asset) {
        if (Double.isNaN(asset.cost) && !valuation.declared && !valuation.required) {
            return null;
        } else if (Double.isNaN(asset.cost) || !valuation.declared) {
            throw new InvalidInputException("a cost of type " + Names.quote(valuation.lossType)
                    + " needs both a <costType> in the header and a <cost> in each asset");
        } else if (valuation.type == CostType.PER_AREA && Double.isNaN(asset.area)) {
            throw new InvalidInputException("the costs are per_area, so <asset> needs the attribute area");
        }
        return valuation.value(asset.cost, asset.buildings, asset.area);
    }

    private void conversions(Xml xml) {
        while (xml.nextChild(3)) {
            if (xml.name().equals("area")) {
                valuation.areaPerBuilding = xml.attribute("type").equalsIgnoreCase("per_asset");
                if (!valuation.areaPerBuilding && !xml.attribute("type").equalsIgnoreCase("aggregated")) {
                    throw xml.error("the type of <area> must be aggregated or per_asset");
                }
            }
            while (xml.nextChild(4)) {
                if (xml.name().equals("costType") && xml.attribute("name").equalsIgnoreCase(valuation.lossType)) {
                    valuation.declare(xml);
                }
            }
        }
    }

    private void fields(Xml xml) {
        while (xml.nextChild(3)) {
            String field = xml.attribute("oq");
            headings.put(field.equals("value") ? xml.attribute("type") : field, xml.attribute("input"));
        }
    }

    private void assets(Xml xml) {
        StringBuilder names = new StringBuilder();
        while (xml.nextChild(3, names)) {
            asset(xml);
        }
        String text = names.toString().strip();
        if (!text.isEmpty() && !inline.isEmpty()) {
            throw xml.error("<assets> must hold either assets or the names of tables, but has both");
        }
        words(text).forEach(name -> tables.add(beside(xml, name)));
    }

    private void asset(Xml xml) {
        int line = xml.line();
        String id = xml.attribute("id");
        List<String> tags = new ArrayList<>(List.of(xml.attribute("taxonomy")));
        double buildings = xml.find("number").isPresent() ? xml.number("number") : 1;
        double area = xml.find("area").isPresent() ? xml.number("area") : Double.NaN;
        double cost = Double.NaN;
        Location location = null;
        while (xml.nextChild(4)) {
            if (xml.name().equals("location")) {
                double longitude = xml.number("lon");
                double latitude = xml.number("lat");
                try {
                    location = new Location(longitude, latitude);
                } catch (InvalidInputException e) {
                    throw e.at(xml.place());
                }
            } else if (xml.name().equals("tags")) {
                xml.attributes().forEach((name, text) -> {
                    int index = tag(name);
                    tags.addAll(Collections.nCopies(Math.max(0, index + 1 - tags.size()), ""));
                    tags.set(index, text);
                });
            }
            while (xml.nextChild(5)) {
                if (xml.name().equals("cost") && xml.attribute("type").equalsIgnoreCase(valuation.lossType)) {
                    cost = xml.number("value");
                }
            }
        }
        if (location == null) {
            throw new InvalidInputException(file + ":" + line + ": <asset> needs a <location>");
        }
        inline.add(new Inline(line, id, location, buildings, cost, area, tags));
    }

    private int tag(String name) {
        if (!tagNames.contains(name)) {
            if (tagNames.size() == 256) {
                throw new InvalidInputException(file + ": the exposure is past the limit of 256 tags");
            }
            tagNames.add(name);
        }
        return tagNames.indexOf(name);
    }

    /** A data file may name only files in its own folder or under it. */
    private Path beside(Xml xml, String name) {
        try {
            Path table = file.resolveSibling(name.replace('\\', '/'));
            Path folder =
                    Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
            if (table.toAbsolutePath().normalize().startsWith(folder) && !name.contains("://")) {
                return table;
            }
        } catch (InvalidPathException e) {
            throw xml.error(Names.quote(name) + " is not the name of a file");
        }
        throw xml.error("the table " + Names.quote(name) + " lies outside this file's folder; move it there");
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
    }
}
