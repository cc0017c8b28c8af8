package org.fragilis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.fragilis.derivation.fitting.FitMethod;
import org.fragilis.engine.internal.Numbers;

/** Whole runs of {@code fragilis fit} with 1,000 bootstrap samples, on synthetic results. */
final class FitBenchmark {
    private static final int RECORDS = 44;
    private static final int STRIPES = 20;

    private FitBenchmark() {}

    /** Prints the time for counts, and for four states by each method that takes demands. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Random random = new Random(1);
        StringBuilder drifts = new StringBuilder("record,PGA (g),drift (%)\n");
        int[] collapses = new int[STRIPES];
        for (int record = 0; record < RECORDS; record++) {
            double own = 0.4 * random.nextGaussian();
            for (int stripe = 0; stripe < STRIPES; stripe++) {
                double drift = 4 * level(stripe) * StrictMath.exp(own + 0.15 * random.nextGaussian());
                collapses[stripe] += drift >= 4 ? 1 : 0;
                drifts.append(record + "," + Numbers.text(level(stripe)) + "," + Numbers.text(drift) + "\n");
            }
        }
        StringBuilder counts = new StringBuilder("PGA (g),analyses,collapses\n");
        for (int stripe = 0; stripe < STRIPES; stripe++) {
            counts.append(Numbers.text(level(stripe)) + "," + RECORDS + "," + collapses[stripe] + "\n");
        }
        Path folder = Harness.folder("fit");
        Path countsFile = Files.writeString(folder.resolve("counts.csv"), counts);
        Path driftsFile = Files.writeString(folder.resolve("drifts.csv"), drifts);
        Harness.report(
                "stripes, 20 counts, 1,000 bootstrap samples",
                Harness.fragilis(5, "fit", "stripes", countsFile, "--samples", 1000),
                "s");
        for (FitMethod method : FitMethod.values()) {
            Harness.report(
                    method + ", 880 drifts, 4 states, 1,000 bootstrap samples",
                    Harness.fragilis(5, "fit", method, driftsFile, "--scale", "hazus", "--samples", 1000),
                    "s");
        }
    }

    private static double level(int stripe) {
        return Numbers.round(0.03 * StrictMath.pow(1.25, stripe));
    }
}
