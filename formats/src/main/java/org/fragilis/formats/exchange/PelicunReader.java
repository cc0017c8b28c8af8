package org.fragilis.formats.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Note;
import org.fragilis.dsl.TypologyBuilder;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.ScaledCurve;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.formats.table.Header;
import org.fragilis.formats.table.Row;
import org.fragilis.formats.table.Table;
import org.fragilis.formats.table.TableOptions;

/** Reads one pelicun table. */
final class PelicunReader {
    private static final double WEIGHT_TOLERANCE = 1e-6;

    private final Importing importing;
    private final Row row;
    private final String id;

    private PelicunReader(Importing importing, Row row) {
        this.importing = importing;
        this.row = row;
        this.id = row.text("ID");
    }

    static Catalog read(Path file) {
        Table table = Table.read(file, TableOptions.DEFAULT.expecting("ID", "Demand-Type", "LS1-Family"));
        if (table.header().find("Demand-Type").isEmpty()
                || table.header().find("LS1-Family").isEmpty()) {
            throw table.header()
                    .error("a table given as a catalog must be pelicun's, with the columns Demand-Type and LS1-Family");
        }
        Importing importing = new Importing(file);
        for (Row row : table) {
            PelicunReader reader = new PelicunReader(importing, row);
            if (reader.isSet("Incomplete", false)) {
                importing.notice(reader.id, "it is marked Incomplete, and is left out");
            } else {
                importing.add(row.place(), reader.id, typology -> reader.describe(typology, table.header()));
            }
        }
        return importing.finish("pelicun", "");
    }

    private void describe(TypologyBuilder typology, Header header) {
        IntensityMeasure measure = PelicunDemands.measure(row.text("Demand-Type"));
        PhysicalUnit unit = PelicunDemands.unit(row.text("Demand-Unit"));
        List<Integer> limitStates = IntStream.rangeClosed(1, header.columns().size())
                .filter(n -> row.has("LS" + n + "-Theta_0") || row.has("LS" + n + "-Family"))
                .boxed()
                .toList();
        if (limitStates.isEmpty()) {
            throw new InvalidInputException("it has no limit state; fill in LS1-Family and LS1-Theta_0");
        }
        List<FragilityCurve> limits =
                limitStates.stream().map(n -> curve("LS" + n, unit)).toList();
        List<FragilityCurve> curves = new ArrayList<>();
        for (int k = 0; k < limits.size(); k++) {
            curves.add(limits.get(k));
            double[] weights = weights("LS" + limitStates.get(k) + "-DamageStateWeights");
            for (int part = 1; part < weights.length; part++) {
                double share = Math.min(1, Arrays.stream(weights).skip(part).sum());
                curves.add(
                        k == limits.size() - 1
                                ? new ScaledCurve(limits.get(k), share)
                                : between(measure, limits.get(k), limits.get(k + 1), share));
            }
        }
        String[] states =
                IntStream.rangeClosed(1, curves.size()).mapToObj(n -> "DS" + n).toArray(String[]::new);
        typology.model(FragilityModel.of(measure, DamageScale.of("DS1-DS" + states.length, states), curves))
                .attribute("measure", measure)
                .attribute("states", states.length);
        if (row.has("Demand-Offset") && row.number("Demand-Offset") != 0) {
            typology.attribute(PelicunDemands.OFFSET, row.number("Demand-Offset"));
        }
        if (!isSet("Demand-Directional", true)) {
            String text =
                    "Demand-Directional is 0: pelicun multiplies the demand by 1.2, and Fragilis takes it as given";
            typology.attribute(PelicunDemands.DIRECTIONAL, false).note(Note.remark(text + "."));
            importing.notice(id, text);
        }
    }

    private boolean isSet(String column, boolean ifAbsent) {
        if (!row.has(column)) {
            return ifAbsent;
        }
        String text = row.text(column).toLowerCase(Locale.ROOT);
        return text.equals("true") || (!text.equals("false") && row.number(column) != 0);
    }

    private FragilityCurve curve(String limitState, PhysicalUnit unit) {
        String family = row.text(limitState + "-Family");
        if (family.equalsIgnoreCase("lognormal")) {
            return new LognormalCurve(
                    unit.of(row.number(limitState + "-Theta_0")), row.number(limitState + "-Theta_1"));
        }
        if (!family.equalsIgnoreCase("multilinear_CDF")) {
            throw new InvalidInputException(limitState + " has the family " + Names.quote(family)
                    + "; Fragilis reads lognormal and multilinear_CDF");
        }
        String[] halves = row.text(limitState + "-Theta_0").split("\\|", -1);
        if (halves.length != 2) {
            throw new InvalidInputException(
                    limitState + "-Theta_0 must be levels and probabilities, as in 0.1,0.5|0,1");
        }
        double[] probabilities = numbers(halves[1], ",");
        if (probabilities[0] != 0 || probabilities[probabilities.length - 1] != 1) {
            throw new InvalidInputException("the probabilities of " + limitState + " must run from 0 to 1");
        }
        return new TabulatedCurve(numbers(halves[0], ","), probabilities, unit);
    }

    private double[] weights(String column) {
        double[] weights = row.has(column) ? numbers(row.text(column).replace(',', '.'), "\\|") : new double[] {1};
        double sum = Arrays.stream(weights)
                .map(weight -> Checks.fraction("a weight", weight))
                .sum();
        if (Math.abs(sum - 1) > WEIGHT_TOLERANCE) {
            throw new InvalidInputException(column + " must sum to 1, but sums to " + Numbers.text(sum));
        }
        return weights;
    }

    /** A part of a limit state that is not the last is reached by its share of that state, and by all of the next. */
    private FragilityCurve between(IntensityMeasure measure, FragilityCurve own, FragilityCurve next, double share) {
        importing.notice(id, "a split of a limit state before the last is tabulated to within 0.000001");
        Tabulation table = Tabulation.of(
                FragilityModel.of(measure, DamageScale.numbered(2), List.of(own, next)), Tabulation.FINE, reached ->
                        new double[] {Math.min(1, share * reached[0] + (1 - share) * reached[1])});
        double[] probabilities = table.column(0);
        Arrays.parallelPrefix(probabilities, Math::max);
        return new TabulatedCurve(table.levels().stream().mapToDouble(x -> x).toArray(), probabilities, own.unit());
    }

    private static double[] numbers(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .mapToDouble(
                        item -> Checks.dimension("a value in a list", Quantity.parse(item), Dimension.DIMENSIONLESS)
                                .si())
                .toArray();
    }
}
