package org.fragilis.formats.table;

import java.util.List;

/** What a table cannot always say for itself. Immutable. */
public final class TableOptions {
    /** Finds everything out from the file. */
    public static final TableOptions DEFAULT = new TableOptions(DecimalMark.DETECT, List.of());

    private final DecimalMark decimalMark;
    private final List<String> expectedColumns;

    private TableOptions(DecimalMark decimalMark, List<String> expectedColumns) {
        this.decimalMark = decimalMark;
        this.expectedColumns = expectedColumns;
    }

    /** These options with a stated decimal mark. */
    public TableOptions withDecimalMark(DecimalMark mark) {
        return new TableOptions(mark, expectedColumns);
    }

    /** These options with column names by which to know the header row and the sheet. None of them is required. */
    public TableOptions expecting(String... columns) {
        return new TableOptions(decimalMark, List.of(columns));
    }

    /** The decimal mark. */
    public DecimalMark decimalMark() {
        return decimalMark;
    }

    List<String> expectedColumns() {
        return expectedColumns;
    }
}
