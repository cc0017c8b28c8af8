package org.fragilis.catalog.internal.yaml;

/** What a {@link YamlCursor} stands on. */
public enum YamlToken {
    /** The start of keys and values. */
    MAP,
    /** The start of a list. */
    LIST,
    /** The end of either, or of the document. */
    END,
    /** A scalar without quotes, which may be a number or a switch. */
    PLAIN,
    /** A scalar that is marked as text. */
    QUOTED;

    /** Whether the token has text. */
    public boolean isScalar() {
        return this == PLAIN || this == QUOTED;
    }
}
