package org.fragilis.catalog.diff;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value that differs, as text with its unit.
 *
 * @param name an input such as {@code height}, or a field such as {@code description} or {@code D2.median}
 * @param before the old value; null if there was none
 * @param after the new value; null if there is none
 */
public record FieldChange(
        String name, @Nullable String before, @Nullable String after) {
    private static final int LONGEST = 40;

    /** One short line, such as {@code height: 9 m -> 12 m}; long values are left out. */
    @Override
    public String toString() {
        if (isLong(before) || isLong(after)) {
            return name + (before == null ? " added" : after == null ? " removed" : " changed");
        }
        return name + ": " + Objects.requireNonNullElse(before, "(not set)") + " -> "
                + Objects.requireNonNullElse(after, "(not set)");
    }

    private static boolean isLong(@Nullable String value) {
        return value != null && (value.length() > LONGEST || value.chars().anyMatch(Character::isISOControl));
    }
}
