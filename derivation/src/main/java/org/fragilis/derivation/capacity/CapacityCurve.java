package org.fragilis.derivation.capacity;

import org.fragilis.engine.Dimension;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;

/** A pushover envelope in spectral form: SA against SD. Immutable. */
public final class CapacityCurve {
    private final String name;
    private final double participation;
    private final double height;
    final Envelope envelope;

    CapacityCurve(String name, Envelope envelope, double participation, double height) {
        this.name = name;
        this.envelope = envelope;
        this.participation = participation;
        this.height = height;
    }

    /**
     * The envelope of a history that is in spectral form already; see {@link PushoverCurve#of}.
     *
     * @param name what messages call the building
     * @param participation Γ, the roof displacement over SD; it matters only for drifts
     */
    public static CapacityCurve of(
            String name,
            double[] displacements,
            PhysicalUnit displacementUnit,
            double[] accelerations,
            PhysicalUnit accelerationUnit,
            double participation) {
        double length =
                Checks.dimension("SD", displacementUnit.of(1), Dimension.LENGTH).si();
        double acceleration = Checks.dimension("SA", accelerationUnit.of(1), Dimension.ACCELERATION)
                .si();
        return new CapacityCurve(
                name,
                Envelope.of(displacements, length, accelerations, acceleration),
                Checks.positive("the participation factor", participation),
                0);
    }

    /** This curve with H, the height of the roof, which damage states by drift need: roof drift = Γ·SD/H. */
    public CapacityCurve withHeight(Quantity roofHeight) {
        return new CapacityCurve(
                name,
                envelope,
                participation,
                Checks.positive("the height", roofHeight, Dimension.LENGTH).si());
    }

    /** What messages call the building. */
    public String name() {
        return name;
    }

    /** SD at each point in m, rising from 0. */
    public double[] displacementsSi() {
        return envelope.x.clone();
    }

    /** SA at each point in m/s². */
    public double[] accelerationsSi() {
        return envelope.y.clone();
    }

    /** H/Γ, the spectral displacement at a roof drift of 1. */
    double effectiveHeight() {
        if (height == 0) {
            throw new InvalidInputException(name + " has no height, which damage states by drift need; give it, as in --height 6m");
        }
        return height / participation;
    }
}
