package org.fragilis.engine.portfolio;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fragilis.engine.DamageState;
import org.fragilis.engine.internal.Names;

/** The expected damage of an asset, or of several together. */
public final class ExpectedDamage {
    // A row of sums: these, then the buildings in each state.
    static final int BUILDINGS = 0;
    static final int VALUE = 1;
    static final int LOSS = 2;
    static final int INDEX = 3;
    static final int NONE = 4;
    static final int STATES = 5;

    private final List<String> states;
    private final double[] sums;
    private final int offset;

    ExpectedDamage(List<String> states, double[] sums, int offset) {
        this.states = states;
        this.sums = sums;
        this.offset = offset;
    }

    /** The number of buildings. */
    public double buildings() {
        return sums[offset + BUILDINGS];
    }

    /** The expected number of buildings in a state, or in {@code none}. */
    public double buildingsIn(String state) {
        int index = states.indexOf(state);
        if (index < 0 && !state.equals(DamageState.NONE)) {
            throw Names.unknown("damage state", state, states);
        }
        return sums[offset + STATES + index];
    }

    /** {@link #buildingsIn} for {@code none} and then each state. */
    public Map<String, Double> buildingsByState() {
        Map<String, Double> byState = new LinkedHashMap<>();
        byState.put(DamageState.NONE, sums[offset + NONE]);
        states.forEach(state -> byState.put(state, buildingsIn(state)));
        return Collections.unmodifiableMap(byState);
    }

    /** Σ k·P(in k)/n, averaged over the buildings: from 0 for no damage to 1 for the heaviest state. */
    public double meanDamageIndex() {
        return buildings() > 0 ? sums[offset + INDEX] / buildings() : 0;
    }

    /** The cost of replacement; empty unless every asset has one. */
    public OptionalDouble value() {
        return known(sums[offset + VALUE]);
    }

    /** The expected loss, Σ value·w·Σ c_k·P(in k); empty unless every asset has a value and loss ratios. */
    public OptionalDouble loss() {
        return known(sums[offset + LOSS]);
    }

    /** The loss over the value; 0 where the value is 0. */
    public OptionalDouble lossRatio() {
        return known(sums[offset + VALUE] == 0 ? sums[offset + LOSS] : sums[offset + LOSS] / sums[offset + VALUE]);
    }

    @Override
    public String toString() {
        return buildingsByState().toString();
    }

    /** Adds buildings of one model to a row of sums, from their probability of reaching each state. */
    static void add(double[] sums, int offset, Plan.Model model, double buildings, double[] exceedance) {
        int n = model.columns.length;
        double index = 0;
        for (int k = 0; k < n; k++) {
            sums[offset + STATES + model.columns[k]] +=
                    buildings * (exceedance[k] - (k + 1 < n ? exceedance[k + 1] : 0));
            index += exceedance[k];
        }
        sums[offset + NONE] += buildings * (1 - exceedance[0]);
        sums[offset + INDEX] += buildings * index / n;
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
