package org.fragilis.formats.motion;

import java.nio.file.Path;
import java.util.Locale;
import org.fragilis.catalog.internal.AtomicFiles;
import org.fragilis.catalog.internal.TextFiles;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Numbers;

/** Reads and writes accelerograms. The format is known by the content, not by the file's name. */
public final class Accelerograms {
    private static final long MOST_BYTES = 128L << 20;
    private static final int VALUES_PER_LINE = 5;

    private Accelerograms() {}

    /** Reads a file that states its own unit and time step. */
    public static Accelerogram read(Path file) {
        return read(file, RecordOptions.DEFAULT);
    }

    /**
     * Reads PEER AT2, ESM ASCII, or a table of accelerations with or without a column of times. A file may have up to
     * 128 MiB. The record takes the file's name.
     */
    public static Accelerogram read(Path file, RecordOptions options) {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).contains(".xlsx")) {
            return ColumnRecords.read(file, name, options);
        }
        String text = TextFiles.read(file, MOST_BYTES);
        return new HeadedRecords(file, text)
                .read(name, options)
                .orElseGet(() -> ColumnRecords.read(file, name, options));
    }

    /** Writes a record as PEER AT2, in g to eight significant digits. The file is written whole or not at all. */
    public static void write(Accelerogram record, Path file) {
        double[] samples = record.accelerationsSi();
        StringBuilder text = new StringBuilder("FRAGILIS ACCELEROGRAM IN THE PEER FORMAT\n")
                .append(record.name().replaceAll("\\p{Cc}", " "))
                .append("\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= ")
                .append(samples.length)
                .append(", DT= ")
                .append(Numbers.text(record.timeStep().si()))
                .append(" SEC\n");
        for (int i = 0; i < samples.length; i++) {
            text.append(String.format(Locale.ROOT, " %14.7E", samples[i] / PhysicalUnit.G.siFactor() + 0.0));
            if ((i + 1) % VALUES_PER_LINE == 0 || i + 1 == samples.length) {
                text.append('\n');
            }
        }
        AtomicFiles.writeText(file, writer -> writer.append(text));
    }
}
