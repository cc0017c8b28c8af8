package org.fragilis.catalog.repository;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fragilis.catalog.CatalogYaml;
import org.fragilis.catalog.diff.CatalogDiff;
import org.fragilis.catalog.diff.TypologyChange;
import org.fragilis.catalog.verify.Finding;
import org.fragilis.catalog.verify.Verification;
import org.fragilis.dsl.Catalog;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Sha256;

/**
 * Adds a version to a folder. The version's own files are written first, marked as pending; replacing the index then
 * publishes it in one step. So a stop at any moment leaves the version either wholly published or not at all.
 */
final class Publisher {
    private static final String PENDING = "/.pending";
    private static final int NAMED = 5;

    private final FolderStore folder;

    Publisher(FolderStore folder) {
        this.folder = folder;
    }

    Publication publish(Catalog given) {
        byte[] bytes = CatalogYaml.toText(given).getBytes(StandardCharsets.UTF_8);
        // What is checked is what readers will get, so a file that they could not read is never published.
        Catalog catalog = CatalogYaml.read(bytes, given.toString());
        Verification verification = Verification.of(catalog);
        if (!verification.passed()) {
            List<String> failures = verification.findings().stream()
                    .filter(finding -> finding.status() == Finding.Status.FAILED)
                    .map(finding -> finding.id() + ": " + finding.failures().get(0))
                    .toList();
            throw new PublicationRefusedException(
                    catalog + " fails verification, so it was not published" + listed(failures));
        }
        return folder.locked(() -> {
            Index index = folder.index().orElseGet(this::start);
            clearLeftovers(index);
            Publication publication = index.releases(catalog.name()).stream()
                    .filter(release -> release.version().equals(catalog.version()))
                    .findFirst()
                    .map(release -> repeat(release, bytes, verification))
                    .orElseGet(() -> add(index, catalog, bytes, verification));
            try {
                clearLeftovers(index);
                new Site(folder).update(index, catalog, publication);
            } catch (InvalidInputException e) {
                throw e.at(catalog + " is published, but the web site is not up to date until you publish it again");
            }
            return publication;
        });
    }

    private Index start() {
        for (String path : List.of("catalogs", "site", "index.html")) {
            if (folder.exists(path)) {
                throw new InvalidInputException(folder.place(path) + " exists, but " + Index.FILE
                        + " does not; restore the index if this is a repository, or else publish to another folder");
            }
        }
        Index index = new Index();
        folder.write(Index.FILE, index.toJson());
        return index;
    }

    /** Writing the same bytes again restores a file that was lost or altered. */
    private Publication repeat(Release release, byte[] bytes, Verification verification) {
        if (!release.sha256().equals(Sha256.of(bytes))) {
            throw new PublicationRefusedException(
                    release + " is already published with other content, and a published version"
                            + " never changes; give the catalog a higher version");
        }
        writeCatalog(release, bytes);
        return new Publication(release, false, null, verification);
    }

    private Publication add(Index index, Catalog catalog, byte[] bytes, Verification verification) {
        for (String name : index.names()) {
            if (name.equalsIgnoreCase(catalog.name()) && !name.equals(catalog.name())) {
                throw new PublicationRefusedException(
                        "the repository holds " + name + ", and many systems cannot tell its folder from "
                                + catalog.name() + "; use that spelling or another name");
            }
        }
        List<Release> earlier = index.releases(catalog.name());
        CatalogDiff changes = earlier.isEmpty() ? null : checkedChanges(earlier.get(earlier.size() - 1), catalog);
        Release release = new Release(
                catalog.name(),
                catalog.version(),
                Sha256.of(bytes),
                bytes.length,
                catalog.typologies().size(),
                changes == null ? "" : changes + " (" + changes.bump() + ")");
        // Files that are neither listed nor pending were published once, under an index that has since been replaced.
        Optional<byte[]> unlisted = folder.read(release.file(), bytes.length);
        if (unlisted.isPresent() && !Arrays.equals(unlisted.get(), bytes)) {
            throw new PublicationRefusedException(
                    folder.place(release.file()) + " holds other content, though the index does not"
                            + " list it; restore the index that did, or give the catalog another version");
        }
        if (unlisted.isEmpty()) {
            folder.write(release.folder() + PENDING, "");
        }
        // Git would otherwise change line ends on some systems, and with them the checksums.
        folder.write("catalogs/.gitattributes", "* -text\n");
        writeCatalog(release, bytes);
        if (changes != null) {
            folder.write(release.folder() + "/changes.json", changes.toJson());
        }
        new Site(folder).forget(release);
        folder.sync(release.folder());
        index.add(release, catalog.description());
        folder.write(Index.FILE, index.toJson());
        folder.sync("");
        return new Publication(release, true, changes, verification);
    }

    private CatalogDiff checkedChanges(Release latest, Catalog catalog) {
        if (catalog.version().compareTo(latest.version()) < 0) {
            throw new PublicationRefusedException(
                    catalog + " is older than the published " + latest + "; give it a higher version");
        }
        CatalogDiff changes = CatalogDiff.between(folder.catalog(latest), catalog);
        if (catalog.version().compareTo(changes.leastVersion()) < 0) {
            List<String> reasons = changes.typologies().stream()
                    .filter(change -> change.bump() == changes.bump())
                    .map(TypologyChange::toString)
                    .toList();
            throw new PublicationRefusedException(
                    "the changes since " + latest + " need a " + changes.bump() + " bump, to " + changes.leastVersion()
                            + " or higher, but the version is " + catalog.version() + listed(reasons));
        }
        return changes;
    }

    private void writeCatalog(Release release, byte[] bytes) {
        folder.write(release.file(), bytes);
        folder.write(release.file() + ".sha256", release.sha256() + "  catalog.yaml\n");
    }

    /** Takes the mark off pending versions that the index lists, and removes those that it does not. */
    private void clearLeftovers(Index index) {
        Set<String> published = index.names().stream()
                .flatMap(name -> index.releases(name).stream())
                .map(Release::folder)
                .collect(Collectors.toSet());
        folder.deletePartials("");
        folder.deletePartials("catalogs");
        for (String version : folder.list("catalogs").stream()
                .flatMap(name -> folder.list(name).stream())
                .toList()) {
            folder.deletePartials(version);
            if (folder.exists(version + PENDING)) {
                if (!published.contains(version)) {
                    Stream.of("/catalog.yaml", "/catalog.yaml.sha256", "/changes.json")
                            .forEach(file -> folder.delete(version + file));
                }
                folder.delete(version + PENDING);
                if (folder.list(version).isEmpty()) {
                    folder.delete(version);
                }
            }
        }
    }

    private static String listed(List<String> lines) {
        return lines.stream().limit(NAMED).map(line -> "\n  " + line).collect(Collectors.joining())
                + (lines.size() > NAMED ? "\n  and " + (lines.size() - NAMED) + " more" : "");
    }
}
