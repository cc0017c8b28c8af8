package org.fragilis.formats.portfolio;

/** What the cost in an exposure's row is the cost of, in OpenQuake's terms. */
public enum CostType {
    /** All the row's buildings together. */
    AGGREGATED,
    /** One of its buildings. */
    PER_ASSET,
    /** One unit of its {@code area}. */
    PER_AREA
}
