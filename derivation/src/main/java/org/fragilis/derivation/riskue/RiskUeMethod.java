package org.fragilis.derivation.riskue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fragilis.derivation.DerivationMethod;
import org.fragilis.derivation.Inputs;
import org.fragilis.derivation.Parameter;
import org.fragilis.derivation.PeriodFormula;
import org.fragilis.derivation.Worksheet;
import org.fragilis.derivation.spectrum.DesignSpectrum;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;
import org.fragilis.engine.internal.Numbers;

/** The chain from code parameters to a capacity curve; {@link RiskUe} gives the formulas. */
record RiskUeMethod(String name, Function<Inputs, DesignSpectrum> spectrumOf) implements DerivationMethod {
    private static final double LONGEST_PERIOD = 4;
    private static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(Parameter.quantity("height", Dimension.LENGTH, "H, the height above the base")),
                    PeriodFormula.PARAMETERS,
                    DesignSpectrum.PARAMETERS,
                    List.of(
                            Parameter.number("importance", "I, the importance factor")
                                    .withDefault(1),
                            Parameter.number("reduction", "R, the reduction or behaviour factor"),
                            Parameter.number(
                                            "minimumBaseShear",
                                            "a floor on Cs, where the code has one and its spectrum here does not")
                                    .optional(),
                            Parameter.number("overstrength", "Ω, yield strength over design strength"),
                            Parameter.number("strengthFactor", "k, from the code's force level to strength level")
                                    .withDefault(1),
                            Parameter.number("modalMassRatio", "α1, the share of the mass in the first mode")
                                    .withDefault(0.75),
                            Parameter.number("ultimateRatio", "λ, ultimate strength over yield strength")
                                    .withDefault(1.2)))
            .flatMap(List::stream)
            .toList();

    /** The method bound to a spectrum that is code. Its own name keeps a stored rule from being applied without it. */
    static RiskUeMethod on(DesignSpectrum spectrum) {
        return new RiskUeMethod("risk-ue-lm2-function", inputs -> {
            if (!spectrum.replaceIn(inputs).equals(inputs)) {
                throw new InvalidInputException("this spectrum is a function; change it where it is defined");
            }
            return spectrum;
        });
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public FragilityModel derive(Inputs inputs, Worksheet sheet) {
        double r = atLeastOne(inputs, "reduction");
        double lambda = atLeastOne(inputs, "ultimateRatio");
        double alpha = Checks.fraction("modalMassRatio", inputs.si("modalMassRatio"));
        double k = inputs.si("strengthFactor");
        double omega = inputs.si("overstrength");
        DesignSpectrum spectrum = spectrumOf.apply(inputs);

        double t = PeriodFormula.period(inputs, sheet).si();
        if (t > LONGEST_PERIOD) {
            sheet.warn("the period " + Numbers.text(t, 3)
                    + " s is past 4 s, where one mode no longer describes a building");
        }
        double cs = spectrum.baseShearCoefficient(t, r, inputs.si("importance"), sheet);
        if (inputs.has("minimumBaseShear")) {
            double least = Checks.fraction("minimumBaseShear", inputs.si("minimumBaseShear"));
            cs = sheet.step(
                    "governingCoefficient",
                    "Cs = max(Cs, minimumBaseShear)",
                    Math.max(cs, least),
                    "max({}, {})",
                    cs,
                    least);
        }
        double tc = spectrum.cornerPeriod().si();
        double mu = t >= tc
                ? sheet.step(
                        "ductility",
                        "μ = R, as T ≥ Tc (" + spectrum.cornerPeriod().format(6) + ")",
                        r,
                        "")
                : sheet.step(
                        "ductility",
                        "μ = (R − 1)·Tc/T + 1, as T < Tc",
                        (r - 1) * tc / t + 1,
                        "({} − 1)·{}/{} + 1",
                        r,
                        tc,
                        t);

        Quantity g = PhysicalUnit.G.of(1).convertTo(PhysicalUnit.CENTIMETRE_PER_SECOND_SQUARED);
        Quantity say = sheet.step(
                "yieldAcceleration",
                "Say = k·Ω·Cs·g/α1",
                g.times(k * omega * cs / alpha),
                "{}·{}·{}·({})/{}",
                k,
                omega,
                cs,
                g,
                alpha);
        Quantity sdy = sheet.step(
                "yieldDisplacement",
                "Sdy = Say·T²/4π²",
                PhysicalUnit.CENTIMETRE.fromSi(say.si() * t * t / (4 * Math.PI * Math.PI)),
                "({})·({} s)²/(4π²)",
                say,
                t);
        sheet.step("ultimateAcceleration", "Sau = λ·Say", say.times(lambda), "{}·{}", lambda, say);
        Quantity sdu = sheet.step(
                "ultimateDisplacement", "Sdu = λ·μ·Sdy", sdy.times(lambda * mu), "{}·{}·{}", lambda, mu, sdy);
        return RiskUe.curves(sdy, sdu, mu, sheet);
    }

    private static double atLeastOne(Inputs inputs, String name) {
        if (inputs.si(name) < 1) {
            throw new InvalidInputException(name + " must be 1 or more, but is " + inputs.text(name));
        }
        return inputs.si(name);
    }
}
