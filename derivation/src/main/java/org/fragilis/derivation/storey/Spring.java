package org.fragilis.derivation.storey;

/**
 * The state of one storey's spring; {@link Hysteresis} gives the rules. {@link #trial} may be called any number of
 * times from the last committed state.
 */
final class Spring {
    /** Loading in one direction, with displacement and force both counted positive that way. */
    private final class Side {
        double peak;
        double peakForce;
        double unloading;
        double workAtLastReloading;

        void aimAt(double displacement) {
            peak = displacement;
            peakForce = backbone.force(displacement);
            unloading = (peakForce / alpha + strength) / (peak / alpha + strength / initial);
        }

        /** The force on the way from zero force at {@code start} to the peak, then on the backbone; sets the slope. */
        double reload(double start, double x) {
            if (x >= peak) {
                slope = backbone.slope(backbone.branch(x));
                return backbone.force(x);
            }
            double closing = peak - peakForce / unloading;
            if (start >= closing) {
                slope = peakForce / Math.max(peak - start, Double.MIN_NORMAL);
                return slope * (x - start);
            }
            slope = gamma * peakForce / (closing + gamma * peakForce / unloading - start);
            if (x <= closing) {
                return slope * (x - start);
            }
            double closed = slope * (closing - start);
            slope = (peakForce - closed) / (peak - closing);
            return closed + slope * (x - closing);
        }
    }

    private final Backbone backbone;
    private final double initial;
    private final double strength;
    private final double alpha;
    private final double beta;
    private final double gamma;

    private Side loaded = new Side();
    private Side opposite = new Side();
    private Side reversed = new Side();
    private double direction = 1;
    private double zeroAt;
    private double displacement;
    private double force;
    private double work;

    private boolean trialReverses;
    private double trialZeroAt;
    private double trialDisplacement;
    private double trialForce;
    private double slope;

    Spring(Storey storey) {
        backbone = storey.backbone();
        initial = backbone.initialStiffness();
        strength = backbone.peak();
        alpha = storey.hysteresis().stiffnessLoss();
        beta = storey.hysteresis().strengthLoss();
        gamma = storey.hysteresis().pinching();
        loaded.aimAt(backbone.x[1]);
        opposite.aimAt(backbone.x[1]);
        slope = initial;
    }

    /** The force at a displacement reached in one move from the committed state. */
    double trial(double to) {
        double x = direction * to;
        double elastic = direction * force + loaded.unloading * (x - direction * displacement);
        trialDisplacement = to;
        trialReverses = elastic < 0;
        if (trialReverses) {
            trialZeroAt = displacement - force / loaded.unloading;
            reversed.workAtLastReloading = dissipated();
            double gained = Math.max(0, reversed.workAtLastReloading - opposite.workAtLastReloading);
            reversed.aimAt(opposite.peak + beta * gained / strength);
            trialForce = -direction * reversed.reload(-direction * trialZeroAt, -x);
            return trialForce;
        }
        double bound = x >= direction * displacement ? loaded.reload(direction * zeroAt, x) : Double.POSITIVE_INFINITY;
        if (elastic < bound) {
            slope = loaded.unloading;
        }
        trialForce = direction * Math.max(0, Math.min(elastic, bound));
        return trialForce;
    }

    /** The slope at the last trial. */
    double tangent() {
        return slope;
    }

    /** Makes the last trial the state. */
    void commit() {
        if (trialReverses) {
            work = dissipated() + trialForce * (trialDisplacement - trialZeroAt) / 2;
            Side spare = opposite;
            opposite = loaded;
            loaded = reversed;
            reversed = spare;
            direction = -direction;
            zeroAt = trialZeroAt;
            trialReverses = false;
        } else {
            work += (force + trialForce) * (trialDisplacement - displacement) / 2;
        }
        displacement = trialDisplacement;
        force = trialForce;
        if (direction * displacement > loaded.peak) {
            loaded.aimAt(direction * displacement);
        }
    }

    /** The energy that unloading would give back. */
    double stored() {
        return force * force / (2 * loaded.unloading);
    }

    /** The work done on the spring, less what unloading would give back. */
    double dissipated() {
        return work - stored();
    }
}
