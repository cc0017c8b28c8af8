package org.fragilis.formats.exchange;

import java.nio.file.Path;
import java.util.List;
import org.fragilis.dsl.Catalog;

/** OpenQuake's XML. Its measures carry no unit: PGA and SA are in g, PGV in cm/s, PGD in cm and IA in m/s. */
public final class Nrml {
    private Nrml() {}

    /** Reads a fragility model of version 0.4 or 0.5. What had to be assumed is in the catalog's warnings. */
    public static Catalog read(Path file) {
        return NrmlReader.read(file);
    }

    /**
     * Writes a fragility model of version 0.5. All typologies must have the same states. Lognormal curves become
     * continuous functions, any others discrete ones, and SD becomes SA by the elastic conversion.
     *
     * @param equivalences for measures that OpenQuake lacks, such as Housner intensity
     */
    public static Export fragility(Catalog catalog, Equivalence... equivalences) {
        return new NrmlWriter(catalog, List.of(equivalences)).fragility();
    }

    /** Writes a vulnerability model of version 0.5: the mean loss ratio, within 0.001, and its coefficient of variation. */
    public static Export vulnerability(Catalog catalog, Equivalence... equivalences) {
        return new NrmlWriter(catalog, List.of(equivalences)).vulnerability();
    }
}
