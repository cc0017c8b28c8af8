package org.fragilis.catalog.diff;

import java.util.Locale;
import org.fragilis.dsl.Version;

/** How far a version must rise, from least to most. */
public enum Bump {
    /** Nothing changed. */
    NONE,
    /** No result changed: only text, or the unit that the same curves are written in. */
    PATCH,
    /** A typology was added, or a number that results rest on changed. */
    MINOR,
    /** A typology was removed, or its measure or states changed. */
    MAJOR;

    /** The least version that this bump leads to; the same version for {@link #NONE}. */
    public Version next(Version version) {
        return switch (this) {
            case NONE -> version;
            case PATCH -> new Version(version.major(), version.minor(), version.patch() + 1);
            case MINOR -> new Version(version.major(), version.minor() + 1, 0);
            case MAJOR -> new Version(version.major() + 1, 0, 0);
        };
    }

    /** The name in lower case, as files hold it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
