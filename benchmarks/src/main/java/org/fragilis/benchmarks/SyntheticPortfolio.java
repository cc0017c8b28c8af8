package org.fragilis.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.fragilis.engine.internal.Numbers;

/** Writes a seeded, synthetic portfolio in OpenQuake's formats: 20 typologies with four states, on two measures. */
final class SyntheticPortfolio {
    private static final int TYPOLOGIES = 20;
    private static final List<String> STATES = List.of("slight", "moderate", "extensive", "complete");

    private final Random random = new Random(1);
    private final Path folder;
    private final int sites;

    private SyntheticPortfolio(Path folder, int sites) {
        this.folder = folder;
        this.sites = sites;
    }

    /** Writes the files, and returns the arguments that run their scenario. */
    static Object[] write(Path folder, int assets, int sites, int events) throws IOException {
        SyntheticPortfolio files = new SyntheticPortfolio(folder, sites);
        return new Object[] {
            "scenario",
            "--catalog",
            files.fragility(),
            "--consequences",
            files.consequences(),
            "--exposure",
            files.exposure(assets),
            "--sites",
            files.table("sites.csv", "site_id,lon,lat", sites, site -> site + "," + files.place(site, 0)),
            "--ground-motion",
            files.groundMotion(events),
            "-o",
            folder.resolve("damage.csv")
        };
    }

    private Path fragility() throws IOException {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <nrml xmlns="http://openquake.org/xmlns/nrml/0.5">
                <fragilityModel id="synthetic" assetCategory="buildings" lossCategory="structural">
                <description>synthetic</description>
                <limitStates>slight moderate extensive complete</limitStates>
                """);
        for (int t = 0; t < TYPOLOGIES; t++) {
            xml.append("<fragilityFunction id=\"T" + t + "\" format=\"continuous\" shape=\"logncdf\"><imls imt=\""
                    + (t % 2 == 0 ? "PGA" : "SA(0.3)") + "\" minIML=\"0.001\" maxIML=\"50\"/>\n");
            double mean = 0.1 + 0.2 * random.nextDouble();
            for (String state : STATES) {
                xml.append("<params ls=\"" + state + "\" mean=\"" + Numbers.text(mean, 4) + "\" stddev=\""
                        + Numbers.text(mean * (0.55 + 0.1 * random.nextDouble()), 4) + "\"/>\n");
                mean *= 2;
            }
            xml.append("</fragilityFunction>\n");
        }
        return Files.writeString(folder.resolve("fragility.xml"), xml.append("</fragilityModel>\n</nrml>\n"));
    }

    private Path consequences() throws IOException {
        String header = "risk_id,consequence,loss_type," + String.join(",", STATES);
        return table("consequences.csv", header, TYPOLOGIES, t -> "T" + t + ",losses,structural,0.05,0.25,0.6,1");
    }

    /** Assets come in no order, each at a place of its own near a site. */
    private Path exposure(int assets) throws IOException {
        return table("exposure.csv", "id,lon,lat,taxonomy,number,structural,district", assets, asset -> {
            int site = random.nextInt(sites);
            return "a" + asset + "," + place(site, 0.004) + ",T" + random.nextInt(TYPOLOGIES) + ","
                    + random.nextInt(1, 40) + "," + 1000 * random.nextInt(100, 5000) + ",D" + site * 12L / sites;
        });
    }

    private Path groundMotion(int events) throws IOException {
        return table("gmfs.csv", "event_id,site_id,gmv_PGA,gmv_SA(0.3)", events * sites, row -> {
            double pga = 0.2 * Math.exp(0.7 * random.nextGaussian());
            double sa = 2 * pga * Math.exp(0.3 * random.nextGaussian());
            return row / sites + "," + row % sites + "," + Numbers.text(pga, 6) + "," + Numbers.text(sa, 6);
        });
    }

    private String place(int site, double scatter) {
        int side = (int) Math.ceil(Math.sqrt(sites));
        int row = site / side;
        return Numbers.text(12 + 0.01 * (site % side) + scatter * random.nextDouble(), 7) + ","
                + Numbers.text(41 + 0.01 * row + scatter * random.nextDouble(), 7);
    }

    private Path table(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Path file = folder.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int i = 0; i < rows; i++) {
                out.write(row.apply(i) + "\n");
            }
        }
        return file;
    }
}
