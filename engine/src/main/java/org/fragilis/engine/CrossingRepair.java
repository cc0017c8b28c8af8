package org.fragilis.engine;

/** What to do where a heavier state's curve lies above a lighter one's, which would give a negative probability. */
public enum CrossingRepair {
    /** Raise each curve to the next heavier one: P_k = max(P_k, P_(k+1)). The default. */
    RAISE,
    /** Cap each curve at the next lighter one: P_(k+1) = min(P_(k+1), P_k). */
    CAP,
    /** Refuse to evaluate there. */
    REJECT
}
