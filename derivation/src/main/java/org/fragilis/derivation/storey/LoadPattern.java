package org.fragilis.derivation.storey;

/** How a pushover spreads its lateral force over the floors. */
public enum LoadPattern {
    /** In proportion to mass times the first mode's shape. */
    MODAL,
    /** In proportion to mass. */
    UNIFORM,
    /** In proportion to mass times height above the base. */
    TRIANGULAR
}
