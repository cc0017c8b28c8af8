package org.fragilis.engine.portfolio;

import java.util.function.DoubleConsumer;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;
import org.fragilis.engine.internal.Checks;

/** How assets are matched to shaking, and how the work is run. Immutable. */
public final class PortfolioOptions {
    /** Sites within 15 km, no interpolation, no skipping, and all cores. */
    public static final PortfolioOptions DEFAULT =
            new PortfolioOptions(PhysicalUnit.KILOMETRE.of(15), false, false, 0, done -> {});

    final Quantity maxDistance;
    final boolean interpolatePeriods;
    final boolean skipUnmatched;
    final int threads;
    final DoubleConsumer progress;

    private PortfolioOptions(
            Quantity maxDistance,
            boolean interpolatePeriods,
            boolean skipUnmatched,
            int threads,
            DoubleConsumer progress) {
        this.maxDistance = maxDistance;
        this.interpolatePeriods = interpolatePeriods;
        this.skipUnmatched = skipUnmatched;
        this.threads = threads;
        this.progress = progress;
    }

    /** How far an asset may be from the site whose shaking it takes. */
    public PortfolioOptions withMaxDistance(Quantity distance) {
        Checks.positive("the largest distance", distance, Dimension.LENGTH);
        return new PortfolioOptions(distance, interpolatePeriods, skipUnmatched, threads, progress);
    }

    /**
     * Whether SA at a missing period comes from its two neighbours: ln SA is linear in ln T, and linear in T between PGA
     * and the shortest period. Nothing is extrapolated.
     */
    public PortfolioOptions withPeriodInterpolation(boolean interpolate) {
        return new PortfolioOptions(maxDistance, interpolate, skipUnmatched, threads, progress);
    }

    /** Whether an asset with no typology, site or measure is left out and reported. Otherwise it is an error. */
    public PortfolioOptions withUnmatchedSkipped(boolean skip) {
        return new PortfolioOptions(maxDistance, interpolatePeriods, skip, threads, progress);
    }

    /** The number of threads. No result depends on it. */
    public PortfolioOptions withThreads(int count) {
        Checks.positive("the number of threads", count);
        return new PortfolioOptions(maxDistance, interpolatePeriods, skipUnmatched, count, progress);
    }

    /** A listener for the share of the work that is done, in 0..1. One thread calls it at a time. */
    public PortfolioOptions withProgress(DoubleConsumer listener) {
        return new PortfolioOptions(maxDistance, interpolatePeriods, skipUnmatched, threads, listener);
    }
}
