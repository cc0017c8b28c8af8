package org.fragilis.catalog.diff;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fragilis.engine.FragilityModel;
import org.fragilis.engine.Intensity;
import org.fragilis.engine.internal.Peak;

/** Finds where two models on one measure differ most. */
final class LargestGap {
    /** The scan steps by half a standard deviation, so it sees well over this share of any peak. */
    private static final double WORTH_REFINING = 0.8;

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
        double[] levels = DoubleStream.concat(Arrays.stream(before.scanLevelsSi()), Arrays.stream(after.scanLevelsSi()))
                .sorted()
                .distinct()
                .toArray();
        List<String> states = after.scale().stateNames();
        int[] olderIndex = states.stream().mapToInt(before.scale().stateNames()::indexOf).toArray();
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
            int state = k;
            for (int i = 0; i < levels.length; i++) {
                int next = Math.min(i + 1, levels.length - 1);
                double gap = gaps[k][i];
                if (gap > WORTH_REFINING * largest && gap >= gaps[k][next] && (i == 0 || gap > gaps[k][i - 1])) {
                    Peak peak = Peak.of(
                            level -> {
                                evaluate(Math.max(0, level));
                                return Math.abs(newer[state] - older[olderIndex[state]]);
                            },
                            Arrays.copyOfRange(levels, Math.max(0, i - 1), next + 1));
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
        return Optional.of(new ProbabilityChange(states.get(bestState), where, older[olderIndex[bestState]], newer[bestState]));
    }

    private void evaluate(double levelSi) {
        before.exceedanceSi(levelSi, older);
        after.exceedanceSi(levelSi, newer);
    }
}
