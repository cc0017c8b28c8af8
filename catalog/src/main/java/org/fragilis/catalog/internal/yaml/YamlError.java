package org.fragilis.catalog.internal.yaml;

import org.fragilis.engine.InvalidInputException;

/** A fault at a place in a YAML file. */
public final class YamlError extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    /** A fault on a line, and in a column unless that is 0. */
    public YamlError(int line, int column, String message) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** The same fault with its subject in front. */
    public YamlError about(String subject) {
        return new YamlError(line, column, subject + ": " + getMessage());
    }

    /** The error for the user. */
    public InvalidInputException in(String file) {
        return at(file + ":" + line + (column > 0 ? ":" + column : ""));
    }
}
