package org.fragilis.formats.table;

/** What stands before the decimals of a number. The other mark may then group thousands. */
public enum DecimalMark {
    /** Whichever the table's own numbers show. Where they do not settle it, {@code 1,234} is an error. */
    DETECT,
    /** As in {@code 1,234.5}. */
    POINT,
    /** As in {@code 1.234,5}. */
    COMMA
}
