package org.fragilis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.derivation.motion.SyntheticRecords;
import org.fragilis.derivation.spectrum.DesignSpectrum;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.formats.motion.Accelerograms;

/** A whole run of {@code fragilis motion} on 1,000 AT2 files of 8,000 steps, reading included. */
final class MotionBenchmark {
    private static final int RECORDS = 1000;
    private static final int STEPS = 8000;
    private static final int DISTINCT = 10;

    private MotionBenchmark() {}

    /** Prints the time for every measure, with the spectral ones at three periods. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Harness.folder("motion");
        List<Accelerogram> records = SyntheticRecords.matching(DesignSpectrum.parse("ec8:1:C:0.2g"), 1)
                .withTimeStep(PhysicalUnit.SECOND.of(0.005))
                .withDuration(PhysicalUnit.SECOND.of(0.005 * STEPS))
                .generate(DISTINCT);
        List<Object> command = new ArrayList<>(List.of("motion", "--period", "0.3,1,2", "--format", "csv"));
        for (int i = 0; i < RECORDS; i++) {
            Path file = folder.resolve(i + ".AT2");
            if (i < DISTINCT) {
                Accelerograms.write(records.get(i), file);
            } else {
                Files.copy(folder.resolve(i % DISTINCT + ".AT2"), file, StandardCopyOption.REPLACE_EXISTING);
            }
            command.add(file);
        }
        Harness.report("all measures of 1,000 records of 8,000 steps", Harness.fragilis(3, command.toArray()), "s");
    }
}
