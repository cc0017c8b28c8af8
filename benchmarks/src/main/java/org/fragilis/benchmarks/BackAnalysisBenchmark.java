package org.fragilis.benchmarks;

import java.io.IOException;

/** The low-strength sample as a whole process: 150 buildings, each built, pushed through cycles and back-analysed. */
final class BackAnalysisBenchmark {
    private BackAnalysisBenchmark() {}

    /** Prints the time, with the script compiled already. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        double seconds = Harness.fragilis(3, "run", "samples/low-strength-frame/frame.fragilis.kts");
        Harness.report("the low-strength sample, 150 buildings", seconds, "s");
    }
}
