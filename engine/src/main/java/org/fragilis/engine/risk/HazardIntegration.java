package org.fragilis.engine.risk;

/** How ∫P(x)·|dλ(x)| is worked out from the levels of a hazard curve. */
public enum HazardIntegration {
    /**
     * The hazard is a power law between levels, and linear next to a level or a rate of 0. The rate above the last level
     * counts at that level's P. The default.
     */
    LOGLOG,
    /** OpenQuake's sum Σ P(x_i)·(λ_(i−1) − λ_(i+1))/2 with the ends repeated, which leaves out the rate above the last level. */
    OPENQUAKE
}
