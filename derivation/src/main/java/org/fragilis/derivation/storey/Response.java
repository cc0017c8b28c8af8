package org.fragilis.derivation.storey;

import java.util.Collections;
import java.util.List;
import org.fragilis.engine.Quantity;

/**
 * What a time history came to. If it did not complete, the values are those reached when it stopped.
 *
 * @param outcome how it ended
 * @param endTime when it ended
 * @param peakDrifts each storey's largest drift, from the ground up
 * @param roofDisplacement the largest displacement of the roof from the ground
 * @param energy the energies at the end
 */
public record Response(
        Outcome outcome, Quantity endTime, List<Quantity> peakDrifts, Quantity roofDisplacement, Energy energy) {
    /** Copies the drifts. */
    public Response {
        peakDrifts = List.copyOf(peakDrifts);
    }

    /** The largest drift of any storey. */
    public Quantity drift() {
        return Collections.max(peakDrifts);
    }

    /** The storey with the largest drift; the ground storey is 1. */
    public int criticalStorey() {
        return peakDrifts.indexOf(drift()) + 1;
    }

    /** How a time history ended. */
    public enum Outcome {
        /** It ran to the end of the record. */
        COMPLETED,
        /** A storey passed the collapse drift, or had no strength left against P-delta. */
        COLLAPSED,
        /** A step found no equilibrium. The run says nothing about the building. */
        NOT_CONVERGED
    }

    /**
     * The energy balance of motion relative to the ground: the input equals the sum of the other four.
     *
     * @param input the work of the effective earthquake forces
     * @param kinetic of the floors' motion
     * @param damping dissipated by viscous damping
     * @param hysteretic dissipated by the springs
     * @param potential stored in the springs, less the work of gravity through P-delta
     */
    public record Energy(Quantity input, Quantity kinetic, Quantity damping, Quantity hysteretic, Quantity potential) {}
}
