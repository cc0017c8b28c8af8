package org.fragilis.derivation.capacity;

import java.util.Arrays;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Checks;

/**
 * A building's drift against its spectral displacement. Both rise from 0, linearly between points, and in proportion
 * past the last.
 */
final class DriftMap {
    private final Envelope driftAt;
    private final Envelope displacementAt;

    private DriftMap(double[] displacements, double[] drifts) {
        driftAt = new Envelope(displacements, drifts);
        displacementAt = new Envelope(drifts, displacements);
    }

    /** Keeps the points of a history at which both go further than before, in either direction. */
    static DriftMap of(double[] displacements, double[] drifts) {
        if (displacements.length != drifts.length) {
            throw new InvalidInputException(
                    "there are " + displacements.length + " displacements but " + drifts.length + " drifts");
        }
        double[] x = new double[drifts.length + 1];
        double[] y = new double[x.length];
        int last = 0;
        for (int i = 0; i < drifts.length; i++) {
            double displacement = Checks.nonNegative("SD", Math.abs(displacements[i]));
            double drift = Checks.nonNegative("the drift", Math.abs(drifts[i]));
            if (displacement > x[last] && drift > y[last]) {
                x[++last] = displacement;
                y[last] = drift;
            }
        }
        if (last == 0) {
            throw new InvalidInputException("no point has both a displacement and a drift");
        }
        return new DriftMap(Arrays.copyOf(x, last + 1), Arrays.copyOf(y, last + 1));
    }

    double drift(double displacement) {
        return along(driftAt, displacement);
    }

    double displacement(double drift) {
        return along(displacementAt, drift);
    }

    Envelope points() {
        return driftAt;
    }

    private static double along(Envelope line, double at) {
        return line.at(Math.min(at, line.end())) * Math.max(1, at / line.end());
    }
}
