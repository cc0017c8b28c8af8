package org.fragilis.catalog.repository;

import java.util.Optional;
import org.fragilis.catalog.CatalogYaml;
import org.fragilis.dsl.Catalog;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Sha256;

/** Where a repository's files are read from. Paths start at its root and use {@code /}. */
interface Store {
    /** The bytes of a file, cut short after {@code limit + 1} of them; empty if there is no such file. */
    Optional<byte[]> read(String path, int limit);

    /** What messages call a file. */
    String place(String path);

    /** The index; empty if there is none. */
    default Optional<Index> index() {
        return read(Index.FILE, Index.LARGEST).map(bytes -> {
            if (bytes.length > Index.LARGEST) {
                throw new InvalidInputException(
                        place(Index.FILE) + ": the index is past the limit of " + (Index.LARGEST >> 20) + " MiB");
            }
            return Index.parse(bytes, place(Index.FILE));
        });
    }

    /** A published catalog, whose bytes are checked before anything parses them. */
    default Catalog catalog(Release release) {
        String place = place(release.file());
        String advice = "; restore it from a copy, or publish the same " + release + " again";
        byte[] bytes = read(release.file(), release.size)
                .orElseThrow(() ->
                        new InvalidInputException(place + ": the index lists this file, but it is missing" + advice));
        if (bytes.length != release.size || !Sha256.of(bytes).equals(release.sha256())) {
            throw new InvalidInputException(
                    place + ": the file does not match its SHA-256 checksum and size in the index, so one"
                            + " of the two was altered after publishing" + advice);
        }
        Catalog catalog = CatalogYaml.read(bytes, place);
        if (!catalog.name().equals(release.name()) || !catalog.version().equals(release.version())) {
            throw new InvalidInputException(
                    place + ": the index lists this file as " + release + ", but it holds " + catalog + advice);
        }
        return catalog;
    }
}
