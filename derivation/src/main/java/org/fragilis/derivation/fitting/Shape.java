package org.fragilis.derivation.fitting;

import org.fragilis.engine.InvalidInputException;

/** A curve as P = F((ln x − location)/spread), with x in the unit of the data. For a lognormal these are ln θ and β. */
record Shape(double location, double spread) {
    /** Past this spread, a hundredfold rise in shaking moves the score by under one half. */
    private static final double FLAT = 10;

    /** The curve whose score is intercept + slope·ln x; refuses one that does not rise. */
    static Shape rising(double intercept, double slope, String what) {
        if (!(slope > 1 / FLAT)) {
            throw notRising(what, slope < -1e-9);
        }
        return new Shape(-intercept / slope, 1 / slope);
    }

    static InvalidInputException notRising(String what, boolean falling) {
        return new InvalidInputException(
                (falling ? "a falling trend: " + what + " falls" : "no trend: " + what + " hardly changes")
                        + " as the intensity rises, and a fragility curve must rise; check that the columns are the right ones");
    }

    double score(double logIntensity) {
        return (logIntensity - location) / spread;
    }

    double logIntensityAt(double score) {
        return location + spread * score;
    }

    /** This curve with a further dispersion added in quadrature. */
    Shape widened(double dispersion) {
        return new Shape(location, Math.sqrt(spread * spread + dispersion * dispersion));
    }
}
