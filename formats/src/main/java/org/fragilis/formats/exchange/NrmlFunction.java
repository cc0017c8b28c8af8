package org.fragilis.formats.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityLimits;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.TabulatedCurve;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Names;
import org.fragilis.formats.internal.Xml;
import org.jspecify.annotations.Nullable;

/** One {@code fragilityFunction} of NRML 0.5, or one {@code ffs} of 0.4, as it stands in the file. */
final class NrmlFunction {
    final String place;
    String id;

    private final Map<String, Double> limits = new HashMap<>();
    private final Map<String, Curve> curves = new LinkedHashMap<>();
    private String measureName = "";
    private String unitName = "";
    private double[] levels = {};

    /** A state's probabilities, or else its mean and standard deviation. */
    private static final class Curve {
        final String place;
        final boolean discrete;
        final double[] numbers;

        Curve(String place, boolean discrete, double... numbers) {
            this.place = place;
            this.discrete = discrete;
            this.numbers = numbers;
        }
    }

    private NrmlFunction(String place, String id) {
        this.place = place;
        this.id = id;
    }

    static NrmlFunction read(Xml xml) {
        NrmlFunction function = new NrmlFunction(xml.place(), xml.name().equals("ffs") ? "" : xml.attribute("id"));
        String shape = xml.find("shape").or(() -> xml.find("type")).orElse("logncdf");
        if (!shape.equals("logncdf")
                && !shape.equals("lognormal")
                && !xml.find("format").orElse("").equals("discrete")) {
            throw xml.error("the shape " + Names.quote(shape) + " is not known; NRML has only logncdf");
        }
        function.limits(xml);
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            function.part(xml);
        }
        return function;
    }

    FragilityModel model(DamageScale scale, Consumer<String> notice) {
        if (measureName.isEmpty()) {
            throw new InvalidInputException("it names no intensity measure; add <imls imt=\"...\">");
        }
        if (!curves.keySet().equals(Set.copyOf(scale.stateNames()))) {
            throw new InvalidInputException(
                    "it has curves for " + curves.keySet() + ", but the limit states are " + scale.stateNames());
        }
        IntensityMeasure measure = IntensityMeasure.parse(measureName);
        PhysicalUnit unit = unit(measure, notice);
        List<FragilityCurve> parts = new ArrayList<>();
        for (String state : scale.stateNames()) {
            Curve curve = Objects.requireNonNull(curves.get(state));
            try {
                parts.add(
                        curve.discrete
                                ? table(curve.numbers, unit)
                                : lognormal(curve.numbers[0], curve.numbers[1], unit));
            } catch (InvalidInputException e) {
                throw e.at(curve.place + ": " + id + ", " + state);
            }
        }
        // The range applies to continuous functions alone.
        boolean continuous = parts.get(0) instanceof LognormalCurve;
        return FragilityModel.of(measure, scale, parts)
                .withLimits(new IntensityLimits(
                        limit("noDamageLimit", unit),
                        continuous ? limit("minIML", unit) : null,
                        continuous && limits.containsKey("maxIML") ? unit.of(limits.get("maxIML")) : null));
    }

    private void part(Xml xml) {
        switch (xml.name()) {
            case "taxonomy" -> id = xml.text();
            case "imls", "IML" -> {
                measureName = xml.find("imt").or(() -> xml.find("IMT")).orElse("");
                unitName = xml.find("imlUnit").orElse("");
                limits(xml);
                levels = xml.numbers();
            }
            case "params", "poes" -> curve(xml, xml.attribute("ls"));
            case "ffc", "ffd" -> {
                String state = xml.attribute("ls");
                for (int depth = xml.depth(); xml.nextChild(depth); ) {
                    curve(xml, state);
                }
            }
            default -> throw xml.error("<" + xml.name() + "> does not belong in a fragility function; remove it");
        }
    }

    private void curve(Xml xml, String state) {
        Curve curve = xml.name().equals("params")
                ? new Curve(xml.place(), false, xml.number("mean"), xml.number("stddev"))
                : new Curve(xml.place(), true, xml.numbers());
        if (curves.put(state, curve) != null) {
            throw xml.error("the state " + Names.quote(state) + " is repeated; keep one");
        }
    }

    private void limits(Xml xml) {
        for (String name : List.of("noDamageLimit", "minIML", "maxIML")) {
            if (!xml.find(name).orElse("").isEmpty()) {
                limits.put(name, xml.number(name));
            }
        }
    }

    private @Nullable Quantity limit(String name, PhysicalUnit unit) {
        double level = limits.getOrDefault(name, 0.0);
        return level == 0 ? null : unit.of(level);
    }

    private PhysicalUnit unit(IntensityMeasure measure, Consumer<String> notice) {
        if (measure.usualUnit().isEmpty()) {
            PhysicalUnit unit = PhysicalUnit.find(unitName).orElse(PhysicalUnit.NONE);
            notice.accept("Fragilis does not know the measure " + measure + "; give its intensities "
                    + (unit == PhysicalUnit.NONE ? "as plain numbers, in the file's own unit" : "in " + unit));
            return unit;
        }
        PhysicalUnit usual = measure.usualUnit().get();
        if (unitName.isEmpty() && (measure.name().equals("SD") || measure.equals(IntensityMeasure.IH))) {
            throw new InvalidInputException(
                    "NRML has no measure " + measure + ", so its unit is not known; add imlUnit");
        }
        if (usual == PhysicalUnit.NONE && !unitName.isEmpty()) {
            notice.accept(measure + " has no unit, so imlUnit=\"" + unitName + "\" is ignored");
        }
        return unitName.isEmpty() || usual == PhysicalUnit.NONE ? usual : PhysicalUnit.parse(unitName);
    }

    /** The moments are arithmetic: β = √ln(1 + (stddev/mean)²), median = mean/√(1 + (stddev/mean)²). */
    private static FragilityCurve lognormal(double mean, double stddev, PhysicalUnit unit) {
        double cov = Checks.positive("stddev", stddev) / Checks.positive("mean", mean);
        return new LognormalCurve(unit.of(mean / Math.sqrt(1 + cov * cov)), Math.sqrt(StrictMath.log1p(cov * cov)));
    }

    /** Under the first level, the line runs down to 0 at the no-damage limit. */
    private FragilityCurve table(double[] probabilities, PhysicalUnit unit) {
        TabulatedCurve table = new TabulatedCurve(levels, probabilities, unit);
        double limit = limits.getOrDefault("noDamageLimit", 0.0);
        return limit > 0 && limit < levels[0]
                ? new TabulatedCurve(withFirst(limit, levels), withFirst(0, probabilities), unit)
                : table;
    }

    private static double[] withFirst(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }
}
