package org.fragilis.derivation.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.Inputs;
import org.fragilis.derivation.Parameter;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.Worksheet;
import org.fragilis.engine.DamageScale;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.FragilityCurve;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.LognormalCurve;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Numbers;

/** The working of {@link DriftDemand}. */
final class DriftDemandMethod implements DerivationMethod {
    private static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(
                            Parameter.quantity("height", Dimension.LENGTH, "H, the height above the base"),
                            Parameter.number("storeys", "the number of storeys; only to check the method's range")
                                    .optional()),
                    PeriodFormula.PARAMETERS,
                    List.of(
                            Parameter.number("driftSlope", "c1 in C = c1·T + c0, with T in s")
                                    .allowingNegative()
                                    .withDefault(0.5),
                            Parameter.number("driftIntercept", "c0 in C = c1·T + c0")
                                    .withDefault(1.2),
                            Parameter.series(
                                            "thresholds",
                                            Dimension.DIMENSIONLESS,
                                            "the storey drift at which each state begins")
                                    .withDefault(Stream.of(0.25, 0.5, 1.5, 4.0)
                                            .map(PhysicalUnit.PERCENT::of)
                                            .toList()),
                            dispersion("demandBeta", "βD, from record to record", 0.30),
                            dispersion("capacityBeta", "βC, of the thresholds", 0.25),
                            dispersion("modelBeta", "βM, of the model", 0.20)))
            .flatMap(List::stream)
            .toList();

    @Override
    public String name() {
        return "drift-demand";
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public FragilityModel derive(Inputs inputs, Worksheet sheet) {
        double t = PeriodFormula.period(inputs, sheet).si();
        warnOutsideRange(inputs, t, sheet);
        double measurePeriod = Numbers.round(t);
        if (!inputs.has("period")) {
            // A measure has to be typed and matched, so its name cannot carry ten digits.
            measurePeriod = sheet.step(
                            "measurePeriod",
                            "T to 0.001 s, to name the measure",
                            PhysicalUnit.SECOND.of(Math.rint(t * 1000) / 1000),
                            "")
                    .si();
        }
        double slope = inputs.si("driftSlope");
        double intercept = inputs.si("driftIntercept");
        double c = sheet.step("driftFactor", "C = c1·T + c0", slope * t + intercept, "{}·{} + {}", slope, t, intercept);
        Checks.positive("the drift factor C", c);
        double demand = inputs.si("demandBeta");
        double capacity = inputs.si("capacityBeta");
        double model = inputs.si("modelBeta");
        double beta = sheet.step(
                "beta",
                "β = √(βD² + βC² + βM²)",
                Math.sqrt(demand * demand + capacity * capacity + model * model),
                "√({}² + {}² + {}²)",
                demand,
                capacity,
                model);

        double height = inputs.si("height");
        double g = PhysicalUnit.G.siFactor();
        double[] drifts = inputs.seriesSi("thresholds");
        DamageScale scale =
                drifts.length == DriftDemand.SCALE.size() ? DriftDemand.SCALE : DamageScale.numbered(drifts.length);
        List<FragilityCurve> curves = new ArrayList<>();
        for (int k = 0; k < drifts.length; k++) {
            if (drifts[k] > 0.2) {
                throw new InvalidInputException(
                        "the threshold " + inputs.series("thresholds").get(k)
                                + " is a drift of over 20 %; write per cent with its sign, as in 0.5 %");
            }
            Quantity median = PhysicalUnit.G.of(drifts[k] * height * 4 * Math.PI * Math.PI / (c * g * t * t));
            sheet.step(
                    scale.stateNames().get(k) + ".median",
                    "Sa = drift·H·4π²/(C·g·T²)",
                    median,
                    "{}·{}·4π²/({}·{}·{}²)",
                    drifts[k],
                    height,
                    c,
                    g,
                    t);
            curves.add(new LognormalCurve(median, beta));
        }
        return FragilityModel.of(IntensityMeasure.sa(measurePeriod), scale, curves);
    }

    private static void warnOutsideRange(Inputs inputs, double period, Worksheet sheet) {
        if (period < 0.5 || period > 2.8) {
            sheet.warn("the period " + Numbers.text(period, 3)
                    + " s is outside 0.5 to 2.8 s, where the drift model was calibrated");
        }
        if (inputs.has("storeys") && (inputs.integer("storeys") < 3 || inputs.integer("storeys") > 16)) {
            sheet.warn(inputs.text("storeys") + " storeys is outside 3 to 16, where the drift model was calibrated");
        }
    }

    private static Parameter dispersion(String name, String description, double value) {
        return Parameter.number(name, description).allowingZero().withDefault(value);
    }
}
