package org.fragilis.catalog.diff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.Intensity;
import org.fragilis.engine.internal.Peak;

/** Finds where two models on one measure differ most. */
final class LargestGap {
    /** The scan steps by half a standard deviation, so it sees well over this share of any peak. */
    private static final double WORTH_REFINING = 0.8;

    /** Nothing is damaged at 0, but a table or a minimum intensity may give damage at any level above it. */
    private static final double JUST_ABOVE_ZERO = 1e-12;

    private static final int STEPS_AT_A_CROSSING = 16;

    private final FragilityModel before;
    private final FragilityModel after;
    private final double[] older;
    private final double[] newer;

    private LargestGap(FragilityModel before, FragilityModel after) {
        this.before = before;
        this.after = after;
        this.older = new double[before.scale().size()];
        this.newer = new double[after.scale().size()];
    }

    /** The largest change over the states that both models name; empty if there is none. */
    static Optional<ProbabilityChange> between(FragilityModel before, FragilityModel after) {
        return new LargestGap(before, after).find();
    }

    private Optional<ProbabilityChange> find() {
        double[] olderLevels = before.scanLevelsSi();
        double[] newerLevels = after.scanLevelsSi();
        double last = Math.max(olderLevels[olderLevels.length - 1], newerLevels[newerLevels.length - 1]);
        // Curves that level off at different heights differ most beyond the last of their own levels.
        double[] ends = {JUST_ABOVE_ZERO, Math.min(1e300, 10 * last)};
        double[] levels = Stream.of(olderLevels, newerLevels, ends)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<String> states = after.scale().stateNames();
        int[] olderIndex =
                states.stream().mapToInt(before.scale().stateNames()::indexOf).toArray();
        double[][] gaps = new double[states.size()][levels.length];
        double largest = 0;
        for (int i = 0; i < levels.length; i++) {
            evaluate(levels[i]);
            for (int k = 0; k < gaps.length; k++) {
                gaps[k][i] = olderIndex[k] < 0 ? 0 : Math.abs(newer[k] - older[olderIndex[k]]);
                largest = Math.max(largest, gaps[k][i]);
            }
        }
        Peak best = new Peak(0, 0);
        int bestState = -1;
        for (int k = 0; k < gaps.length; k++) {
            for (int i = 1; i < levels.length; i++) {
                if (Math.max(gaps[k][i - 1], gaps[k][i]) > WORTH_REFINING * largest) {
                    Peak peak = peak(
                            olderIndex[k], k, new Peak(levels[i - 1], gaps[k][i - 1]), new Peak(levels[i], gaps[k][i]));
                    if (peak.value() > best.value()) {
                        best = peak;
                        bestState = k;
                    }
                }
            }
        }
        if (bestState < 0) {
            return Optional.empty();
        }
        evaluate(best.levelSi());
        Intensity where = after.measure().at(after.unit().fromSi(best.levelSi()));
        return Optional.of(
                new ProbabilityChange(states.get(bestState), where, older[olderIndex[bestState]], newer[bestState]));
    }

    /** The largest gap between two neighbouring levels. Each side of a kink is searched apart, as each may hold a peak. */
    private Peak peak(int olderState, int newerState, Peak low, Peak high) {
        DoubleUnaryOperator gap = level -> {
            evaluate(Math.max(0, level));
            return Math.abs(newer[newerState] - older[olderState]);
        };
        if (Math.max(evaluate(low.levelSi()), evaluate(high.levelSi())) > 0) {
            // Where curves cross, the repair makes a kink that no level marks.
            double step = (high.levelSi() - low.levelSi()) / STEPS_AT_A_CROSSING;
            return Peak.of(
                    gap,
                    IntStream.rangeClosed(0, STEPS_AT_A_CROSSING)
                            .mapToDouble(i -> low.levelSi() + i * step)
                            .toArray());
        }
        double middle = low.levelSi() / 2 + high.levelSi() / 2;
        double bulge = 2 * gap.applyAsDouble(middle) - low.value() - high.value();
        // A parabola through the three points peaks between the ends if they differ by under twice the bulge.
        if (Math.abs(high.value() - low.value()) < 4 * bulge) {
            return Peak.of(gap, new double[] {low.levelSi(), middle, high.levelSi()});
        }
        return high.value() > low.value() ? high : low;
    }

    /** Fills both arrays of probabilities, and returns the most that a repair moved one. */
    private double evaluate(double levelSi) {
        return Math.max(before.exceedanceSi(levelSi, older), after.exceedanceSi(levelSi, newer));
    }
}
