package org.fragilis.catalog.repository;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragilis.catalog.internal.FileErrors;
import org.fragilis.catalog.internal.Json;
import org.fragilis.catalog.internal.TextFiles;
import org.fragilis.catalog.internal.document.IndexDocument;
import org.fragilis.catalog.internal.yaml.ParserCursor;
import org.fragilis.catalog.internal.yaml.YamlError;
import org.fragilis.dsl.Version;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;

/** A repository's {@code index.json}. A version is published exactly when this lists it. */
final class Index {
    static final String FILE = "index.json";
    static final int LARGEST = 32 << 20;

    private static final int FORMAT = 1;
    private static final int LONGEST_DESCRIPTION = 500;
    private static final Pattern FORMAT_KEY = Pattern.compile("\"formatVersion\"\\s*:\\s*([0-9]{1,9})");

    private final SortedMap<String, List<Release>> releases = new TreeMap<>();
    private final Map<String, String> descriptions = new HashMap<>();

    static Index parse(byte[] bytes, String place) {
        IndexDocument document;
        try (Reader text = TextFiles.open(bytes)) {
            StringWriter whole = new StringWriter();
            text.transferTo(whole);
            checkFormat(whole.toString(), place);
            // JSON may be indented with tabs, which YAML forbids; inside a JSON string a tab is always escaped.
            document = IndexDocument.read(
                    new ParserCursor(new StringReader(whole.toString().replace('\t', ' '))));
        } catch (YamlError e) {
            throw e.about("the index is damaged").in(place);
        } catch (IOException e) {
            throw FileErrors.reading(place, e);
        }
        Index index = new Index();
        try {
            document.getCatalogs().forEach(entry -> entry.getVersions().forEach(item -> index.add(entry, item)));
        } catch (InvalidInputException e) {
            throw e.at(place + ": the index is damaged");
        }
        return index;
    }

    Set<String> names() {
        return releases.keySet();
    }

    /** Oldest first; empty for a name that is not listed. */
    List<Release> releases(String name) {
        return releases.getOrDefault(name, List.of());
    }

    /** The start of the latest version's description. */
    String description(String name) {
        return descriptions.getOrDefault(name, "");
    }

    void add(Release release, String description) {
        List<Release> versions = releases.computeIfAbsent(release.name(), unused -> new ArrayList<>());
        if (!versions.isEmpty() && versions.get(versions.size() - 1).version().compareTo(release.version()) >= 0) {
            throw new InvalidInputException(release + " is repeated or out of order");
        }
        versions.add(release);
        descriptions.put(
                release.name(),
                description.codePointCount(0, description.length()) <= LONGEST_DESCRIPTION
                        ? description
                        : description.substring(0, description.offsetByCodePoints(0, LONGEST_DESCRIPTION - 1)) + "…");
    }

    private void add(IndexDocument.Entry entry, IndexDocument.Item item) {
        Release release = new Release(
                entry.getName(),
                Version.parse(item.getVersion()),
                item.getSha256(),
                item.getSize(),
                (int) item.getTypologies(),
                item.getSummary());
        // The path is never followed. It repeats the name and version, so that a change to either shows.
        if (!release.file().equals(item.getFile())) {
            throw new InvalidInputException(
                    release + " lies in " + release.file() + ", not in " + Names.quote(item.getFile()));
        }
        add(release, entry.getDescription());
    }

    String toJson() {
        return Json.text(Json.object(
                "formatVersion",
                FORMAT,
                "catalogs",
                names().stream()
                        .map(name -> Json.object(
                                "name",
                                name,
                                "description",
                                description(name),
                                "versions",
                                releases(name).stream().map(Index::item).toList()))
                        .toList()));
    }

    static Map<String, Object> item(Release release) {
        return Json.object(
                "version",
                release.version(),
                "file",
                release.file(),
                "sha256",
                release.sha256(),
                "size",
                release.size,
                "typologies",
                release.typologies,
                "summary",
                release.summary.isEmpty() ? null : release.summary);
    }

    /** Looked for in the text, because a newer format may have keys that this one refuses. */
    private static void checkFormat(String text, String place) {
        Matcher format = FORMAT_KEY.matcher(text);
        if (!format.find()) {
            throw new InvalidInputException(
                    place + ": this is not the index of a Fragilis repository: it has no formatVersion");
        }
        int found = Integer.parseInt(format.group(1));
        if (found != FORMAT) {
            throw new InvalidInputException(place + ": the repository has formatVersion " + found
                    + ", but this Fragilis reads " + FORMAT + (found > FORMAT ? "; use a newer Fragilis" : ""));
        }
    }
}
