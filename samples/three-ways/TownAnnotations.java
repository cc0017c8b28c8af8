import static org.fragilis.engine.PhysicalUnit.G;
import static org.fragilis.engine.PhysicalUnit.METRE;

import org.fragilis.catalog.annotation.Attribute;
import org.fragilis.catalog.annotation.Lognormal;
import org.fragilis.catalog.annotation.Measure;
import org.fragilis.catalog.annotation.Source;
import org.fragilis.catalog.annotation.Typologies;
import org.fragilis.catalog.annotation.Typology;
import org.fragilis.catalog.annotation.TypologyCatalog;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.spectrum.Eurocode8Spectrum;
import org.fragilis.derivation.spectrum.Ground;
import org.fragilis.dsl.CatalogBuilder;
import org.fragilis.dsl.DesignCode;

/** The town's catalog as annotations: they state plain numbers, and a method holds what is derived. */
@TypologyCatalog(name = "town", version = "1.0.0")
@Source(citation = "Synthetic numbers")
@Measure(name = "PGA", unit = "g")
public enum TownAnnotations {
    @Typology(id = "URM-2", attributes = @Attribute(name = "storeys", value = "2"))
    @Lognormal(
            medians = {0.12, 0.2, 0.35, 0.55},
            beta = 0.6)
    MASONRY;

    @Typologies
    static void frames(CatalogBuilder catalog) {
        DesignCode ec8 = DesignCode.builder("EN 1998-1")
                .spectrum(Eurocode8Spectrum.of(1, Ground.C, G.of(0.2)))
                .system(
                        "DCM",
                        system -> system.period(PeriodFormula.ofHeight(0.075, 0.75))
                                .reduction(3.9)
                                .overstrength(1.5))
                .build();
        for (int storeys : new int[] {3, 5}) {
            catalog.typology(
                    "RC-" + storeys,
                    typology ->
                            typology.attribute("storeys", storeys).riskUe(ec8.system("DCM"), METRE.of(3.2 * storeys)));
        }
    }
}
