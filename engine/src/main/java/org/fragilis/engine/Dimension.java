package org.fragilis.engine;

/** What a {@link PhysicalUnit} measures. Quantities convert within a dimension and never across. */
public enum Dimension {
    /** Ratios, counts, angles and macroseismic intensity. */
    DIMENSIONLESS("a plain number"),
    /** SI unit: m. */
    LENGTH("a length"),
    /** SI unit: m². */
    AREA("an area"),
    /** SI unit: s. */
    TIME("a time"),
    /** SI unit: m/s. */
    VELOCITY("a velocity"),
    /** SI unit: m/s². */
    ACCELERATION("an acceleration"),
    /** SI unit: kg. */
    MASS("a mass"),
    /** SI unit: N. */
    FORCE("a force"),
    /** Stiffness and line load. SI unit: N/m. */
    FORCE_PER_LENGTH("a force per length"),
    /** Stress and area load. SI unit: Pa. */
    STRESS("a stress"),
    /** Bending moment and energy. SI unit: N·m. */
    MOMENT("a moment or energy");

    private final String description;

    Dimension(String description) {
        this.description = description;
    }

    /** The dimension in words, such as "a length". */
    public String description() {
        return description;
    }
}
