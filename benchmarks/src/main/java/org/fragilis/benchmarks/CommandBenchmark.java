package org.fragilis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** How soon {@code fragilis eval} answers, and how long a script takes to build. */
final class CommandBenchmark {
    private static final String SAMPLE = "samples/eurocode8-frames/frames.fragilis.kts";
    private static final int COLD_RUNS = 3;

    private CommandBenchmark() {}

    /** Prints the times of whole processes. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Harness.report(
                "eval on a built-in typology", Harness.fragilis(11, "eval", "RCMRF-F7", "--im", "SA(2.75)=0.09g"), "s");
        Path folder = Harness.folder("script");
        Path output = folder.resolve("catalog.yaml");

        double[] cold = new double[COLD_RUNS];
        for (int i = 0; i < COLD_RUNS; i++) {
            Map<String, String> emptyCache = Map.of(
                    "FRAGILIS_CACHE", Files.createTempDirectory(folder, "cache").toString());
            cold[i] = Harness.once(emptyCache, "build", SAMPLE, "-o", output);
        }
        Harness.report("first build of the Eurocode 8 sample", Harness.median(cold), "s");
        Harness.report("cached build", Harness.fragilis(7, "build", SAMPLE, "-o", output), "s");

        String family = Files.readString(Path.of(SAMPLE))
                .replace("axis(\"storeys\", 3, 5, 8, 12)", "axis(\"storeys\", 1..3334)")
                .replace("3.2.m * (storeys - 1)", "0.01.m * storeys");
        Path large = Files.writeString(folder.resolve("family.fragilis.kts"), family);
        Harness.report("cached build of a family of 10,002", Harness.fragilis(3, "build", large, "-o", output), "s");
        Harness.report("its catalog file", (double) Files.size(output) / 1e6, "MB");
    }
}
