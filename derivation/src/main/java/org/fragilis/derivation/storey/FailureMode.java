package org.fragilis.derivation.storey;

import java.util.Locale;

/** What makes a storey lose strength. */
public enum FailureMode {
    /** A column's hinge reaches the ultimate strain of its concrete or steel. */
    COLUMN_FLEXURE,
    /** A column reaches its shear strength, before or after it yields. */
    COLUMN_SHEAR,
    /** A column's bars pull out of their anchorage. */
    COLUMN_PULL_OUT,
    /** A beam's hinge reaches the ultimate strain of its concrete or steel. */
    BEAM_FLEXURE,
    /** A beam reaches its shear strength, before or after it yields. */
    BEAM_SHEAR,
    /** A beam's bars pull out of their anchorage. */
    BEAM_PULL_OUT,
    /** An infill's strut crushes. */
    INFILL_CRUSHING;

    /** The mode in words, such as "column pull-out". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", " ").replace('_', '-');
    }
}
