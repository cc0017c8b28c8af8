package org.fragilis.formats.motion;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.TableOptions;
import org.fragilis.formats.table.TableReader;

/** Reads an accelerogram from a table: accelerations alone, or times and accelerations. */
final class ColumnRecords {
    static final String GIVE_UNIT = "give it with --unit, such as --unit g or --unit m/s2";

    private static final String[] TIMES = {"time", "t", "seconds"};
    private static final String[] ACCELERATIONS = {"acceleration", "accel", "acc", "ag", "a"};

    /** How far a step may be from the first, as a share of it: room for times that were rounded for printing. */
    private static final double STEP_TOLERANCE = 0.34;

    private ColumnRecords() {}

    static Accelerogram read(Path file, String name, RecordOptions options) {
        TableOptions table =
                TableOptions.DEFAULT.withDecimalMark(options.decimalMark).expecting("time", "acceleration", "acc");
        try (TableReader reader = TableReader.open(file, table)) {
            Header header = reader.header();
            Optional<Column> time = timeColumn(header, options);
            Column values = valueColumn(header, time, options);
            PhysicalUnit unit = values.unit().orElse(options.unit);
            if (unit == null) {
                throw header.error("the file does not state the unit of its accelerations; " + GIVE_UNIT);
            }
            DoubleStream.Builder samples = DoubleStream.builder();
            DoubleStream.Builder times = DoubleStream.builder();
            double previous = 0;
            double firstStep = 0;
            for (int count = 0; reader.next(); count++) {
                Row row = reader.row();
                if (count == Accelerogram.MOST_SAMPLES) {
                    throw row.error("the record is past the limit of " + Accelerogram.MOST_SAMPLES + " samples");
                }
                samples.add(row.si(values, unit.dimension() == Dimension.ACCELERATION ? unit : PhysicalUnit.G));
                if (time.isPresent()) {
                    double now = row.si(time.get(), PhysicalUnit.SECOND);
                    firstStep = count == 1 ? now - previous : firstStep;
                    if (count > 0 && !(Math.abs(now - previous - firstStep) < STEP_TOLERANCE * firstStep)) {
                        throw row.error(
                                time.get(),
                                "times must rise in equal steps, but " + Numbers.text(now) + " s follows "
                                        + Numbers.text(previous)
                                        + " s; resample the record, or, if this is not a column of times, name one column with --column");
                    }
                    times.add(now);
                    previous = now;
                }
            }
            double[] all = samples.build().toArray();
            if (all.length < 2) {
                throw header.error("a record needs at least 2 samples, but this has " + all.length);
            }
            Quantity step = time.isPresent() ? step(times.build().toArray(), header) : options.timeStep;
            if (step == null) {
                throw header.error(
                        "the file has no column of times; give the time step with --step, such as --step 0.01s");
            }
            try {
                return Accelerogram.of(name, step, all, PhysicalUnit.METRE_PER_SECOND_SQUARED);
            } catch (InvalidInputException e) {
                throw e.at(file.toString());
            }
        }
    }

    private static Optional<Column> timeColumn(Header header, RecordOptions options) {
        Optional<Column> named = header.find(TIMES);
        boolean chosenWithStep = options.column != null && options.timeStep != null;
        if (named.isPresent() || header.columns().size() == 1 || chosenWithStep) {
            return named;
        }
        return Optional.of(header.columns().get(0));
    }

    private static Column valueColumn(Header header, Optional<Column> time, RecordOptions options) {
        String chosen = options.column;
        List<Column> others = header.columns().stream()
                .filter(column -> !time.equals(Optional.of(column)))
                .toList();
        if (chosen == null) {
            return header.find(ACCELERATIONS)
                    .filter(others::contains)
                    .or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty())
                    .orElseThrow(() -> header.error(
                            others.isEmpty()
                                    ? "the file has times but no accelerations"
                                    : "this is not an AT2 or ESM file, and as a table it has "
                                            + header.columns().size()
                                            + " columns; say which holds the accelerations with --column"));
        }
        Column column = header.columns().stream()
                .filter(candidate -> chosen.equals(Integer.toString(candidate.index() + 1)))
                .findFirst()
                .orElseGet(() -> header.column(chosen));
        if (!others.contains(column)) {
            throw header.error(
                    "column " + (column.index() + 1) + " is taken for the times; if the file has none, give --step");
        }
        return column;
    }

    private static Quantity step(double[] times, Header header) {
        double step = (times[times.length - 1] - times[0]) / (times.length - 1);
        for (int i = 0; i < times.length; i++) {
            if (Math.abs(times[i] - times[0] - i * step) > STEP_TOLERANCE * step) {
                throw header.error("the time step changes along the record, by " + Numbers.text(times[i])
                        + " s; resample it at one step");
            }
        }
        return PhysicalUnit.SECOND.of(Numbers.round(step));
    }
}
