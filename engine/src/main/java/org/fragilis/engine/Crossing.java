package org.fragilis.engine;

import org.fragilis.engine.internal.Numbers;

/**
 * The worst point at which a heavier state's curve lies above a lighter one's.
 *
 * @param lighterState the lighter state
 * @param heavierState the state after it
 * @param intensity where the excess is largest
 * @param excess P(heavier) − P(lighter) there
 */
public record Crossing(String lighterState, String heavierState, Quantity intensity, double excess) {
    /** The size of a crossing, or of its repair, above which results mention it. */
    public static final double NOTABLE = 0.001;

    @Override
    public String toString() {
        return heavierState + " lies above " + lighterState + " by up to " + Numbers.text(excess, 2) + ", at "
                + intensity.format(3);
    }
}
