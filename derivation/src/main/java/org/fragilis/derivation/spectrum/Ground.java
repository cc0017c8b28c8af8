package org.fragilis.derivation.spectrum;

/** The ground types of Eurocode 8. */
public enum Ground {
    /** Rock. */
    A,
    /** Very dense sand or very stiff clay. */
    B,
    /** Dense sand or stiff clay. */
    C,
    /** Loose or soft soil. */
    D,
    /** A thin soft layer over stiff ground. */
    E
}
