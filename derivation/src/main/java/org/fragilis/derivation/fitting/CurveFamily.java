package org.fragilis.derivation.fitting;

/** The shape of a fitted curve. */
public enum CurveFamily {
    /** P = Φ(ln(x/θ)/β). */
    LOGNORMAL,
    /** P = 1 − exp(−α·x^β). */
    WEIBULL
}
