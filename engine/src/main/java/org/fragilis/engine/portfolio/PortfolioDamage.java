package org.fragilis.engine.portfolio;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.fragilis.engine.internal.Checks;

/** The expected damage of each asset that was assessed, and its totals. Immutable. */
public final class PortfolioDamage {
    private final Exposure exposure;
    private final List<Asset> assets;
    private final List<String> states;
    private final List<SkippedAsset> skipped;
    private final List<String> notices;
    private final List<Plan.Mix> mixes;
    private final double[] rows;
    private final int width;

    PortfolioDamage(Plan plan, double[] rows, List<String> notices) {
        this.exposure = plan.exposure;
        this.assets = Collections.unmodifiableList(plan.assets);
        this.states = List.copyOf(plan.states);
        this.skipped = List.copyOf(plan.skipped);
        this.notices = List.copyOf(notices);
        this.mixes = plan.mixes;
        this.rows = rows;
        this.width = width(plan);
    }

    static int width(Plan plan) {
        return ExpectedDamage.STATES + plan.states.size();
    }

    /** A row of sums for each asset, with its buildings and value filled in. */
    static double[] rows(Plan plan) {
        int width = width(plan);
        double[] rows = new double[Math.multiplyExact(plan.assets.size(), width)];
        for (int i = 0; i < plan.assets.size(); i++) {
            rows[i * width + ExpectedDamage.BUILDINGS] = plan.assets.get(i).buildings();
            rows[i * width + ExpectedDamage.VALUE] = plan.assets.get(i).value;
        }
        return rows;
    }

    /** The exposure, with any assets that were skipped. */
    public Exposure exposure() {
        return exposure;
    }

    /** The assets that were assessed, in the exposure's order. */
    public List<Asset> assets() {
        return assets;
    }

    /** The damage states of all typologies in use, without {@code none}. */
    public List<String> states() {
        return states;
    }

    /** The damage of the asset at a position in {@link #assets}. */
    public ExpectedDamage of(int asset) {
        return new ExpectedDamage(states, rows, Objects.checkIndex(asset, assets.size()) * width);
    }

    /** The typology ids of the asset at a position in {@link #assets}, with their weights. */
    public Map<String, Double> typologies(int asset) {
        Plan.Mix mix = mixes.get(asset);
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int part = 0; part < mix.models.size(); part++) {
            weights.merge(mix.models.get(part).typology.id(), mix.weights[part], Double::sum);
        }
        return Collections.unmodifiableMap(weights);
    }

    /** The sum over all assets. */
    public ExpectedDamage total() {
        double[] sums = new double[width];
        for (int i = 0; i < assets.size(); i++) {
            addTo(sums, i);
        }
        return new ExpectedDamage(states, sums, 0);
    }

    /** The sum for each value of a tag, in the order of the values' texts. */
    public Map<String, ExpectedDamage> byTag(String name) {
        int tag = exposure.tagIndex(name);
        return grouped(asset -> assets.get(asset).tags().get(tag));
    }

    /** The sum for each typology that assets were given; a mix is named like {@code A + B}. */
    public Map<String, ExpectedDamage> byTypology() {
        IdentityHashMap<Plan.Mix, String> names = new IdentityHashMap<>();
        return grouped(asset -> names.computeIfAbsent(
                mixes.get(asset), unused -> String.join(" + ", typologies(asset).keySet())));
    }

    private Map<String, ExpectedDamage> grouped(IntFunction<String> key) {
        Map<String, double[]> sums = new HashMap<>();
        for (int i = 0; i < assets.size(); i++) {
            addTo(sums.computeIfAbsent(key.apply(i), unused -> new double[width]), i);
        }
        Map<String, ExpectedDamage> byValue = new TreeMap<>();
        sums.forEach((value, row) -> byValue.put(value, new ExpectedDamage(states, row, 0)));
        return Collections.unmodifiableMap(byValue);
    }

    /** The positions in {@link #assets} of those with the highest mean damage index, the worst first. */
    public List<Integer> mostEndangered(int count) {
        Checks.nonNegative("the number of assets to list", count);
        // Rounded, so that assets with one site and typology tie, whatever their number of buildings.
        double[] index = new double[assets.size()];
        Arrays.setAll(index, i -> (float) of(i).meanDamageIndex());
        Comparator<Integer> worstFirst = (a, b) -> index[a] == index[b] ? a - b : Double.compare(index[b], index[a]);
        TreeSet<Integer> worst = new TreeSet<>(worstFirst);
        for (int i = 0; i < index.length && count > 0; i++) {
            if (worst.size() < count || index[i] > index[worst.last()]) {
                worst.add(i);
            }
            if (worst.size() > count) {
                worst.pollLast();
            }
        }
        return List.copyOf(worst);
    }

    /** The assets that were left out. */
    public List<SkippedAsset> skipped() {
        return skipped;
    }

    /** What a reader should know: skipped assets, conversions, assumed loss ratios and repairs of crossing curves. */
    public List<String> notices() {
        return notices;
    }

    private void addTo(double[] sums, int asset) {
        for (int c = 0; c < width; c++) {
            sums[c] += rows[asset * width + c];
        }
    }
}
