package org.fragilis.catalog.verify;

import java.util.List;
import java.util.Locale;
import org.fragilis.engine.Crossing;

/**
 * What verifying one typology found.
 *
 * @param id the typology
 * @param status the outcome
 * @param failures each difference; empty unless it failed
 * @param printedValues how many printed values were compared
 * @param crossings where its curves cross, which is reported but is no failure
 */
public record Finding(String id, Status status, List<String> failures, int printedValues, List<Crossing> crossings) {
    /** The outcomes. */
    public enum Status {
        /** Its rule gives its stored curves again. */
        REPRODUCED,
        /** Its curves are stated, so there is no rule to apply. */
        STATED,
        /** Its rule is code or rests on data that the catalog does not hold, so it was not checked. */
        NEEDS_SOURCE,
        /** A number differs, or the rule cannot be applied. */
        FAILED;

        @Override
        public String toString() {
            return this == NEEDS_SOURCE ? "needs its source" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** Copies the lists. */
    public Finding {
        failures = List.copyOf(failures);
        crossings = List.copyOf(crossings);
    }
}
