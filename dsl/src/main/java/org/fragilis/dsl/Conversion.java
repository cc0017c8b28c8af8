package org.fragilis.dsl;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.fragilis.derivation.Inputs;
import org.fragilis.derivation.spectrum.DesignSpectrum;
import org.fragilis.engine.BilinearCapacity;
import org.fragilis.engine.Conversions;
import org.fragilis.engine.Intensity;
import org.fragilis.engine.IntensityMeasure;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.ResponseSpectrum;
import org.fragilis.engine.internal.Names;
import org.jspecify.annotations.Nullable;

/** An assumption that lets a typology on spectral displacement be evaluated on the shaking that hazard models give. */
public final class Conversion {
    /** SD from SA at the typology's own period, for a building that stays elastic: Sd = Sa·T²/4π². */
    public static final Conversion ELASTIC = new Conversion("elastic", null);

    /** SD from the PGA at the site, by the N2 method on the spectrum that the typology was designed for. */
    public static final Conversion N2 = new Conversion("n2", null);

    /** A period written to two decimals still names the typology's own. */
    private static final double PERIOD_TOLERANCE = 0.005 + 1e-9;

    /** A plateau is two to three times the PGA; a spectrum under this is one for static design, drawn flat to 0 s. */
    private static final double LEAST_AMPLIFICATION = 1.2;

    private final String name;
    private final @Nullable ResponseSpectrum spectrum;

    private Conversion(String name, @Nullable ResponseSpectrum spectrum) {
        this.name = name;
        this.spectrum = spectrum;
    }

    /** Like {@link #N2}, on the shape of another spectrum. */
    public static Conversion n2(ResponseSpectrum spectrum) {
        return new Conversion("n2", spectrum);
    }

    /** Reads {@code elastic}, {@code n2}, or {@code n2:} and a spectrum, such as {@code n2:ec8:1:C:0.2g}. */
    public static Conversion parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.startsWith("n2:")) {
            return n2(DesignSpectrum.parse(text.substring(3)));
        }
        return switch (lower) {
            case "elastic" -> ELASTIC;
            case "n2" -> N2;
            default -> throw Names.unknown("conversion", text, List.of("elastic", "n2"));
        };
    }

    /** Whether the typology's curves take SD, so that there is something to convert to. */
    public boolean appliesTo(Typology typology) {
        return typology.model().measure().equals(IntensityMeasure.SD);
    }

    /** The measure that the conversion starts from: PGA, or SA at the typology's period to 0.001 s. */
    public IntensityMeasure source(Typology typology) {
        return isElastic() ? IntensityMeasure.sa(Math.rint(period(typology) * 1000) / 1000) : IntensityMeasure.PGA;
    }

    /** The conversion for many values: from the {@link #source} in m/s² to SD in m. */
    public DoubleUnaryOperator operatorSi(Typology typology) {
        if (!isElastic()) {
            return Conversions.n2Si(spectrum(typology), capacity(typology));
        }
        double factor = StrictMath.pow(period(typology) / (2 * Math.PI), 2);
        return acceleration -> acceleration * factor;
    }

    /** The intensity as SD, with a statement of how it was got; or as it is, if there is nothing to convert. */
    public Intensity apply(Typology typology, Intensity intensity) {
        if (!appliesTo(typology) || intensity.measure().equals(IntensityMeasure.SD)) {
            return intensity;
        }
        boolean fits = isElastic()
                ? intensity.measure().name().equals("SA")
                        && Math.abs(intensity.measure().period().orElseThrow().si() - period(typology))
                                <= PERIOD_TOLERANCE
                : intensity.measure().equals(IntensityMeasure.PGA);
        if (!fits) {
            throw new InvalidInputException(typology.id() + ": the " + name + " conversion starts from "
                    + source(typology) + ", but the intensity is " + intensity.measure());
        }
        return isElastic()
                ? Conversions.elastic(IntensityMeasure.sa(period(typology)).at(intensity.value()))
                : Conversions.n2(intensity, spectrum(typology), capacity(typology));
    }

    @Override
    public String toString() {
        return name;
    }

    private boolean isElastic() {
        return name.equals("elastic");
    }

    private static double period(Typology typology) {
        return typology.period()
                .orElseThrow(() -> new InvalidInputException(typology.id()
                        + ": the elastic conversion needs its period; give it an attribute such as period: 0.4 s"))
                .si();
    }

    private static BilinearCapacity capacity(Typology typology) {
        return typology.capacity()
                .orElseThrow(() -> new InvalidInputException(
                        typology.id() + ": the n2 conversion needs a capacity curve, and it has none; try elastic"));
    }

    private ResponseSpectrum spectrum(Typology typology) {
        if (spectrum != null) {
            return spectrum;
        }
        Inputs inputs = typology.derivation().map(done -> done.rule().inputs()).orElse(Inputs.NONE);
        if (!inputs.has("spectrum")) {
            throw new InvalidInputException(
                    typology.id() + ": it has no design spectrum; name one, as in n2:ec8:1:C:0.2g");
        }
        try {
            DesignSpectrum own = DesignSpectrum.from(inputs);
            if (own.acceleration(own.cornerPeriod()).si() < LEAST_AMPLIFICATION * own.accelerationSi(0)) {
                throw new InvalidInputException("the spectrum starts on its plateau");
            }
            return own;
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    typology.id() + ": " + e.getMessage()
                            + "; n2 needs a code's spectrum, or a table that starts from the PGA"
                            + " at 0 s, so give it one, or name another as in n2:ec8:1:C:0.2g",
                    e);
        }
    }
}
