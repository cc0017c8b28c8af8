package org.fragilis.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fragilis.engine.internal.Names;

/** A unit of measurement. */
public enum PhysicalUnit {
    /** No unit: a plain number. */
    NONE("", Dimension.DIMENSIONLESS, 1, "ratio|-"),
    /** One hundredth. */
    PERCENT("%", Dimension.DIMENSIONLESS, 0.01, "percent|pct"),
    /** Radian, as drift ratios are sometimes labelled. */
    RADIAN("rad", Dimension.DIMENSIONLESS, 1, ""),
    /** Metre. */
    METRE("m", Dimension.LENGTH, 1, ""),
    /** Centimetre. */
    CENTIMETRE("cm", Dimension.LENGTH, 0.01, ""),
    /** Millimetre. */
    MILLIMETRE("mm", Dimension.LENGTH, 0.001, ""),
    /** Kilometre. */
    KILOMETRE("km", Dimension.LENGTH, 1000, ""),
    /** Inch, 0.0254 m. */
    INCH("in", Dimension.LENGTH, 0.0254, "inch"),
    /** Foot, 0.3048 m. */
    FOOT("ft", Dimension.LENGTH, 0.3048, ""),
    /** Square metre. */
    SQUARE_METRE("m2", Dimension.AREA, 1, ""),
    /** Square millimetre. */
    SQUARE_MILLIMETRE("mm2", Dimension.AREA, 1e-6, ""),
    /** Second. */
    SECOND("s", Dimension.TIME, 1, "sec"),
    /** Metre per second. */
    METRE_PER_SECOND("m/s", Dimension.VELOCITY, 1, "mps|m/sec"),
    /** Centimetre per second. */
    CENTIMETRE_PER_SECOND("cm/s", Dimension.VELOCITY, 0.01, "cmps|cm/sec"),
    /** Inch per second. */
    INCH_PER_SECOND("in/s", Dimension.VELOCITY, 0.0254, "inps|inchps"),
    /** The acceleration of gravity, taken as 9.81 m/s². */
    G("g", Dimension.ACCELERATION, 9.81, ""),
    /** One hundredth of {@link #G}. */
    PERCENT_G("%g", Dimension.ACCELERATION, 0.0981, "pctg"),
    /** Metre per second squared. */
    METRE_PER_SECOND_SQUARED("m/s2", Dimension.ACCELERATION, 1, "mps2|m/s/s|m/sec2"),
    /** Centimetre per second squared, or gal. */
    CENTIMETRE_PER_SECOND_SQUARED("cm/s2", Dimension.ACCELERATION, 0.01, "cmps2|cm/s/s|cm/sec2|gal"),
    /** Inch per second squared. */
    INCH_PER_SECOND_SQUARED("in/s2", Dimension.ACCELERATION, 0.0254, "inps2|inchps2"),
    /** Kilogram. */
    KILOGRAM("kg", Dimension.MASS, 1, ""),
    /** Tonne, 1000 kg. */
    TONNE("t", Dimension.MASS, 1000, "tonne"),
    /** Newton. */
    NEWTON("N", Dimension.FORCE, 1, ""),
    /** Kilonewton. */
    KILONEWTON("kN", Dimension.FORCE, 1000, ""),
    /** Kip, 1000 pounds of force. */
    KIP("kip", Dimension.FORCE, 4448.2216152605, "kips"),
    /** Kilonewton per metre. */
    KILONEWTON_PER_METRE("kN/m", Dimension.FORCE_PER_LENGTH, 1000, ""),
    /** Kilopascal, or kN/m². */
    KILOPASCAL("kPa", Dimension.STRESS, 1e3, "kn/m2"),
    /** Megapascal, or N/mm². */
    MEGAPASCAL("MPa", Dimension.STRESS, 1e6, "n/mm2"),
    /** Gigapascal. */
    GIGAPASCAL("GPa", Dimension.STRESS, 1e9, ""),
    /** Kilonewton metre, or kJ. */
    KILONEWTON_METRE("kNm", Dimension.MOMENT, 1000, "kj");

    private static final Map<String, PhysicalUnit> BY_SPELLING = spellings();

    private final String symbol;
    private final Dimension dimension;
    private final double siFactor;
    private final String aliases;

    PhysicalUnit(String symbol, Dimension dimension, double siFactor, String aliases) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.siFactor = siFactor;
        this.aliases = aliases;
    }

    /** Reads a symbol in any letter case; {@code m/s2}, {@code m/s^2} and {@code m/s²} are the same. */
    public static PhysicalUnit parse(String symbol) {
        return find(symbol)
                .orElseThrow(() -> new InvalidInputException("unknown unit " + Names.quote(symbol) + "; choose from "
                        + Arrays.stream(values())
                                .skip(1)
                                .map(PhysicalUnit::symbol)
                                .collect(Collectors.joining(", "))));
    }

    /** Like {@link #parse}, but empty for an unknown symbol. */
    public static Optional<PhysicalUnit> find(String symbol) {
        String plain = symbol.strip().replace("^", "").replace('²', '2').replace(" ", "");
        return Optional.ofNullable(BY_SPELLING.get(plain.toLowerCase(Locale.ROOT)));
    }

    /** The symbols of a dimension's units, separated by commas. */
    public static String symbols(Dimension dimension) {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension == dimension && unit != NONE)
                .map(PhysicalUnit::symbol)
                .collect(Collectors.joining(", "));
    }

    /** A quantity in this unit. */
    public Quantity of(double value) {
        return new Quantity(value, this);
    }

    /** A quantity in this unit, from its value in SI units. */
    public Quantity fromSi(double si) {
        return new Quantity(si / siFactor, this);
    }

    /** The symbol in ASCII, as files hold it; empty for {@link #NONE}. */
    public String symbol() {
        return symbol;
    }

    /** What the unit measures. */
    public Dimension dimension() {
        return dimension;
    }

    /** The size of this unit in SI units. */
    public double siFactor() {
        return siFactor;
    }

    @Override
    public String toString() {
        return symbol;
    }

    private static Map<String, PhysicalUnit> spellings() {
        Map<String, PhysicalUnit> units = new HashMap<>();
        for (PhysicalUnit unit : values()) {
            units.put(unit.symbol.toLowerCase(Locale.ROOT), unit);
            for (String alias : unit.aliases.split("\\|", -1)) {
                units.putIfAbsent(alias, unit);
            }
        }
        return units;
    }
}
