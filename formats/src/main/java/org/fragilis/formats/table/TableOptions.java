package org.fragilis.formats.table;

import java.util.List;
import java.util.function.DoubleConsumer;

/** What a table cannot always say for itself. Immutable. */
public final class TableOptions {
    /** Finds everything out from the file. */
    public static final TableOptions DEFAULT = new TableOptions(DecimalMark.DETECT, List.of(), done -> {});

    private final DecimalMark decimalMark;
    private final List<String> expectedColumns;
    final DoubleConsumer progress;

    private TableOptions(DecimalMark decimalMark, List<String> expectedColumns, DoubleConsumer progress) {
        this.decimalMark = decimalMark;
        this.expectedColumns = expectedColumns;
        this.progress = progress;
    }

    /** These options with a stated decimal mark. */
    public TableOptions withDecimalMark(DecimalMark mark) {
        return new TableOptions(mark, expectedColumns, progress);
    }

    /** These options with column names by which to know the header row and the sheet. None of them is required. */
    public TableOptions expecting(String... columns) {
        return new TableOptions(decimalMark, List.of(columns), progress);
    }

    /** These options with a listener that hears, now and then, about what share of a long text file has been read. */
    public TableOptions withProgress(DoubleConsumer listener) {
        return new TableOptions(decimalMark, expectedColumns, listener);
    }

    /** The decimal mark. */
    public DecimalMark decimalMark() {
        return decimalMark;
    }

    List<String> expectedColumns() {
        return expectedColumns;
    }
}
