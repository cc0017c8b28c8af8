package org.fragilis.formats.exchange;

import java.nio.file.Path;
import java.util.List;
import org.fragilis.dsl.Catalog;

/** The fragility tables of pelicun. */
public final class Pelicun {
    private Pelicun() {}

    /**
     * Reads a table. Its states are named DS1, DS2 and so on, and a limit state with weights gives one for each weight.
     * What had to be assumed or left out is in the catalog's warnings.
     */
    public static Catalog read(Path file) {
        return PelicunReader.read(file);
    }

    /**
     * Writes a table. Curves that are not lognormal become {@code multilinear_CDF}, SD becomes SA by the elastic
     * conversion, and a hyphen in an id becomes a dot.
     *
     * @param equivalences for measures that pelicun lacks, such as Housner intensity
     */
    public static Export fragility(Catalog catalog, Equivalence... equivalences) {
        return new PelicunWriter(catalog, List.of(equivalences)).write();
    }
}
