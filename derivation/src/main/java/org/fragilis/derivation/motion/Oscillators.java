package org.fragilis.derivation.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Numbers;

/**
 * Steps linear oscillators, ü + 2ξωu̇ + ω²u = p, through a load that is linear between samples. The recurrence is the
 * closed-form solution over one step, so its accuracy does not depend on the step.
 */
final class Oscillators {
    private static final int READINGS_PER_CYCLE = 10;

    /** An oscillator this much faster than the samples follows the ground, whose peaks lie on the samples. */
    private static final int MOST_SUBSTEPS = 40;

    /** Keeps free vibration over a long run of zeros out of the subnormal numbers, which are a hundred times slower. */
    private static final double NEGLIGIBLE_LOAD = 1e-200;

    private Oscillators() {}

    /** The peak of |u| for each period; 0 for a period of 0. */
    static double[] peakDisplacements(double[] load, double step, double[] periods, double damping) {
        if (!(damping >= 0 && damping < 1)) {
            throw new InvalidInputException("the damping ratio must be from 0 to under 1, but is "
                    + Numbers.text(damping) + "; write 5 % as 0.05 or with its sign");
        }
        Map<Integer, List<Integer>> bySubsteps = new TreeMap<>();
        for (int i = 0; i < periods.length; i++) {
            if (periods[i] == 0) {
                continue;
            }
            if (!(periods[i] >= 0.001 && periods[i] <= 100)) {
                throw new InvalidInputException(
                        "a period must lie between 0.001 and 100 s, but is " + Numbers.text(periods[i]) + " s");
            }
            int substeps = (int) Math.min(MOST_SUBSTEPS, Math.ceil(READINGS_PER_CYCLE * step / periods[i] - 1e-9));
            bySubsteps.computeIfAbsent(substeps, key -> new ArrayList<>()).add(i);
        }
        double[] peaks = new double[periods.length];
        bySubsteps.forEach((substeps, members) -> {
            for (int m = 0; m < members.size(); m += 2) {
                int first = members.get(m);
                int second = members.get(Math.min(m + 1, members.size() - 1));
                double[] pair = run(
                        load,
                        substeps,
                        Recurrence.of(periods[first], damping, step / substeps),
                        Recurrence.of(periods[second], damping, step / substeps));
                peaks[first] = pair[0];
                peaks[second] = pair[1];
            }
        });
        return peaks;
    }

    /** Two oscillators at once: each step waits on the one before, so the second costs little more. */
    private static double[] run(double[] load, int substeps, Recurrence a, Recurrence b) {
        double ua = 0;
        double va = 0;
        double ub = 0;
        double vb = 0;
        double peakA = 0;
        double peakB = 0;
        double share = 1.0 / substeps;
        double before = load[0];
        int sample = 1;
        int left = substeps;
        while (sample < load.length) {
            double after = load[sample] + NEGLIGIBLE_LOAD;
            if (--left == 0) {
                left = substeps;
                sample++;
            } else {
                after -= (after - load[sample - 1]) * share * left;
            }
            double nextA = (a.uu * ua + a.uv * va) + (a.uBefore * before + a.uAfter * after);
            va = (a.vu * ua + a.vv * va) + (a.vBefore * before + a.vAfter * after);
            ua = nextA;
            double nextB = (b.uu * ub + b.uv * vb) + (b.uBefore * before + b.uAfter * after);
            vb = (b.vu * ub + b.vv * vb) + (b.vBefore * before + b.vAfter * after);
            ub = nextB;
            before = after;
            if (Math.abs(ua) > peakA) {
                peakA = Math.abs(ua);
            }
            if (Math.abs(ub) > peakB) {
                peakB = Math.abs(ub);
            }
        }
        return new double[] {significant(peakA), significant(peakB)};
    }

    private static double significant(double peak) {
        return peak < 1e20 * NEGLIGIBLE_LOAD ? 0 : peak;
    }

    /** The next displacement u and velocity v, as weights on the present ones and on the load before and after. */
    private record Recurrence(
            double uu, double uv, double uBefore, double uAfter, double vu, double vv, double vBefore, double vAfter) {
        static Recurrence of(double period, double damping, double h) {
            double omega = 2 * Math.PI / period;
            double stiffness = omega * omega;
            double damped = omega * Math.sqrt(1 - damping * damping);
            double decay = StrictMath.exp(-damping * omega * h);
            // The response to a unit impulse, its slope, and its first two integrals.
            double impulse = decay * StrictMath.sin(damped * h) / damped;
            double slope = decay * StrictMath.cos(damped * h) - damping * omega * impulse;
            double uu = slope + 2 * damping * omega * impulse;
            double once = (1 - uu) / stiffness;
            double twice = (h - impulse - 2 * damping * omega * once) / stiffness;
            if (omega * h < 0.01) {
                // Those differences cancel for slow oscillators; their Taylor series do not.
                once = 0;
                twice = 0;
                double previous = 0;
                double term = h;
                for (int n = 1; n <= 10; n++) {
                    once += term * h / (n + 1);
                    twice += term * h * h / ((n + 1.0) * (n + 2));
                    double next = -(2 * damping * omega * h * term + stiffness * h * h * previous / n) / (n + 1);
                    previous = term;
                    term = next;
                }
            }
            return new Recurrence(
                    uu,
                    impulse,
                    once - twice / h,
                    twice / h,
                    -stiffness * impulse,
                    slope,
                    impulse - once / h,
                    once / h);
        }
    }
}
