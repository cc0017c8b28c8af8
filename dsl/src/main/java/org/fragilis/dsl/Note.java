package org.fragilis.dsl;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reader of a typology should know. Notes never feed a rule.
 *
 * @param kind what sort of note it is
 * @param input the input of the rule that it is about, if any
 * @param text the note
 */
public record Note(Kind kind, @Nullable String input, String text) {
    /** The sorts of note. */
    public enum Kind {
        /** An input departs from the design code. */
        DEPARTURE,
        /** An input that the source does not state, and that was inferred or assumed. */
        ASSUMPTION,
        /** An error in the source. */
        ERRATUM,
        /** Anything else. */
        REMARK;

        /** The name in lower case, as catalogs store it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A note that an input departs from the design code. */
    public static Note departure(String input, String text) {
        return new Note(Kind.DEPARTURE, input, text);
    }

    /** A note that an input is not stated by the source. */
    public static Note assumption(String input, String text) {
        return new Note(Kind.ASSUMPTION, input, text);
    }

    /** A note on an error in the source. */
    public static Note erratum(String text) {
        return new Note(Kind.ERRATUM, null, text);
    }

    /** Any other note. */
    public static Note remark(String text) {
        return new Note(Kind.REMARK, null, text);
    }
}
