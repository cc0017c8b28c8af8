package org.fragilis.derivation.spectrum;

/** The soil types of Iran's Standard 2800, from rock to soft soil. */
public enum Soil {
    /** T0 0.1 s, Ts 0.4 s, S 1.5, S0 1. */
    I(0.1, 0.4, 1.5, 1),
    /** T0 0.1 s, Ts 0.5 s, S 1.5, S0 1. */
    II(0.1, 0.5, 1.5, 1),
    /** T0 0.15 s, Ts 0.7 s, S 1.75, S0 1.1. */
    III(0.15, 0.7, 1.75, 1.1),
    /** T0 0.15 s, Ts 1.0 s, S 1.75, S0 1.1; where A is at most 0.25, S 2.25 and S0 1.3. */
    IV(0.15, 1.0, 1.75, 1.1);

    final double t0;
    final double ts;
    final double s;
    final double s0;

    Soil(double t0, double ts, double s, double s0) {
        this.t0 = t0;
        this.ts = ts;
        this.s = s;
        this.s0 = s0;
    }
}
