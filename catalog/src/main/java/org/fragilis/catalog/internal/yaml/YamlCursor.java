package org.fragilis.catalog.internal.yaml;

/** Walks through one YAML document, with aliases resolved. */
public interface YamlCursor {
    /** The present token. */
    YamlToken token();

    /** Its text, if it is a scalar. */
    String text();

    /** Its line, from 1. */
    int line();

    /** Its column, from 1. */
    int column();

    /** Moves to the next token. */
    void advance();
}
