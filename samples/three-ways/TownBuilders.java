import static org.fragilis.engine.PhysicalUnit.G;
import static org.fragilis.engine.PhysicalUnit.METRE;

import java.nio.file.Path;
import java.util.List;
import org.fragilis.catalog.CatalogYaml;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.spectrum.Eurocode8Spectrum;
import org.fragilis.derivation.spectrum.Ground;
import org.fragilis.dsl.Axis;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Citation;
import org.fragilis.dsl.DesignCode;
import org.fragilis.engine.IntensityMeasure;

/** The town's catalog in plain Java. Writes it to the file that the argument names. */
public final class TownBuilders {
    public static void main(String[] args) {
        DesignCode ec8 = DesignCode.builder("EN 1998-1")
                .spectrum(Eurocode8Spectrum.of(1, Ground.C, G.of(0.2)))
                .system(
                        "DCM",
                        system -> system.period(PeriodFormula.ofHeight(0.075, 0.75))
                                .reduction(3.9)
                                .overstrength(1.5))
                .build();
        Axis<Integer> storeys = Axis.of("storeys", 3, 5);

        Catalog town = Catalog.builder("town", "1.0.0")
                .source(Citation.of("Synthetic numbers"))
                .typology(
                        "URM-2",
                        typology -> typology.attribute("storeys", 2)
                                .lognormal(IntensityMeasure.PGA, 0.6, G.of(0.12), G.of(0.2), G.of(0.35), G.of(0.55)))
                .family(
                        "RC-{storeys}",
                        List.of(storeys),
                        (typology, member) -> typology.riskUe(ec8.system("DCM"), METRE.of(3.2 * member.get(storeys))))
                .build();
        CatalogYaml.write(town, Path.of(args[0]));
    }
}
