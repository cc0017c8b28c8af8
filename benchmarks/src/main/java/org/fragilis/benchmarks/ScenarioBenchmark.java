package org.fragilis.benchmarks;

import java.io.IOException;
import java.util.Map;

/** Whole runs of {@code fragilis scenario} with losses, from the start of the process to the written file. */
final class ScenarioBenchmark {
    private ScenarioBenchmark() {}

    /** Prints the times for a city and for a country. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Object[] city = SyntheticPortfolio.write(Harness.folder("city"), 20_000, 2_000, 100);
        Harness.report("20,000 assets, 2,000 sites, 100 events", Harness.fragilis(7, city), "s");
        Object[] country = SyntheticPortfolio.write(Harness.folder("country"), 1_000_000, 100_000, 100);
        Harness.report(
                "1,000,000 assets, 100,000 sites, 100 events, 1 GB heap",
                Harness.fragilis(3, Map.of("FRAGILIS_OPTS", "-Xmx1g"), country),
                "s");
    }
}
