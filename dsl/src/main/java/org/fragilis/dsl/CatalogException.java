package org.fragilis.dsl;

import java.util.List;
import org.fragilis.engine.InvalidInputException;

/** Every error that the checks found in a catalog, one to a line of the message. */
public final class CatalogException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> errors;
    private final transient List<Problem> warnings;

    CatalogException(List<Problem> errors, List<Problem> warnings) {
        super(String.join("\n", Problem.summarise(errors)));
        this.errors = List.copyOf(errors);
        this.warnings = List.copyOf(warnings);
    }

    /** The errors, in the order they were found. */
    public List<Problem> errors() {
        return errors;
    }

    /** The warnings that were found beside them. */
    public List<Problem> warnings() {
        return warnings;
    }
}
