package org.fragilis.formats.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.engine.portfolio.GroundMotionField;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;

/** The columns of a table that hold intensities, such as {@code gmv_PGA} or {@code SA(0.3) [g]}. */
final class IntensityColumns {
    private static final Pattern PREFIX = Pattern.compile("(?i)^gmv[_ -]*");
    private static final Pattern BARE_PERIOD =
            Pattern.compile("(?i)(p?sa|sd|avgsa)[_ ]?(\\d+\\.\\d+|(?<=[_ ])[1-9]) ?s?");

    /** No earthquake shakes its sites at 5 g on average, so such numbers are in another unit. */
    private static final double MOST_MEAN_G = 5;

    /** In g; such numbers are more often in m/s². */
    private static final double DOUBTFUL_MEAN_PGA = 1.2;

    private final Header header;
    private final List<IntensityMeasure> measures = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<PhysicalUnit> units = new ArrayList<>();
    private final double[] values;
    private final double[] sums;
    private long count;

    IntensityColumns(Header header) {
        this.header = header;
        for (Column column : header.columns()) {
            measure(column).ifPresent(measure -> {
                if (measures.contains(measure)) {
                    throw header.error(
                            Names.quote(columns.get(measures.indexOf(measure)).heading()) + " and "
                                    + Names.quote(column.heading()) + " are both " + measure + "; delete one");
                }
                measures.add(measure);
                columns.add(column);
                units.add(measure.usualUnit().or(column::unit).orElse(PhysicalUnit.NONE));
            });
        }
        this.values = new double[measures.size()];
        this.sums = new double[measures.size()];
    }

    /** A measure that Fragilis does not know counts only after the prefix {@code gmv_}. */
    static Optional<IntensityMeasure> measure(Column column) {
        String name = PREFIX.matcher(column.name()).replaceFirst("");
        boolean prefixed = name.length() < column.name().length();
        Matcher bare = BARE_PERIOD.matcher(name.replace(',', '.'));
        try {
            return Optional.of(IntensityMeasure.parse(
                            bare.matches() ? bare.group(1) + "(" + bare.group(2) + ")" : name.replace(',', '.')))
                    .filter(measure -> prefixed || measure.usualUnit().isPresent());
        } catch (InvalidInputException e) {
            return Optional.empty(); // an ordinary heading need not be the name of a measure
        }
    }

    List<IntensityMeasure> measures() {
        return measures;
    }

    List<Column> columns() {
        return columns;
    }

    GroundMotionField.Builder builder(String otherwise) {
        if (measures.isEmpty()) {
            throw header.error("there is no column of intensities, such as 'PGA (g)' or 'gmv_SA(0.3)'" + otherwise);
        }
        GroundMotionField.Builder builder = GroundMotionField.builder(measures);
        for (int m = 0; m < values.length; m++) {
            builder.dimension(measures.get(m), units.get(m).dimension());
        }
        return builder;
    }

    /** The row's values in SI units, in an array that the next call uses again. */
    double[] read(Row row) {
        for (int m = 0; m < values.length; m++) {
            values[m] = Columns.nonNegative(row, columns.get(m), row.si(columns.get(m), units.get(m)));
            sums[m] += values[m];
        }
        count++;
        return values;
    }

    void checkUnits(Consumer<String> warnings) {
        for (int m = 0; m < values.length; m++) {
            double mean = sums[m] / (double) count / PhysicalUnit.G.siFactor();
            if (units.get(m) != PhysicalUnit.G || columns.get(m).unit().isPresent()) {
                continue;
            }
            String doubt = Names.quote(columns.get(m).heading()) + " would average " + Numbers.text(mean, 3)
                    + " g; state its unit in the heading: (%g), (m/s2), (cm/s2) or (g)";
            if (mean > MOST_MEAN_G) {
                throw header.error(doubt);
            } else if (mean > DOUBTFUL_MEAN_PGA && measures.get(m).equals(IntensityMeasure.PGA)) {
                warnings.accept(header.file() + ": " + doubt);
            }
        }
    }
}
