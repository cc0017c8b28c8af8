package org.fragilis.dsl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fragilis.engine.InvalidInputException;

/** Every error that the checks found in a catalog, one to a line of the message. */
public final class CatalogException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> errors;
    private final transient List<Problem> warnings;

    CatalogException(List<Problem> errors, List<Problem> warnings) {
        super(String.join("\n", lines(errors)));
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

    /** A family repeats one fault many times; it gets one line. */
    private static List<String> lines(List<Problem> errors) {
        Map<List<String>, List<Problem>> groups = errors.stream()
                .collect(Collectors.groupingBy(
                        error -> List.of(error.place(), error.message()), LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .map(group -> group.get(0) + (group.size() > 1 ? " (and " + (group.size() - 1) + " more like it)" : ""))
                .toList();
    }
}
