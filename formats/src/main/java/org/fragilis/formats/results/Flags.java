package org.fragilis.formats.results;

import java.util.Locale;
import java.util.Set;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;
import org.fragilis.formats.table.Column;
import org.fragilis.formats.table.Row;

/** Cells that say yes or no. */
final class Flags {
    private static final Set<String> YES = Set.of("1", "1.0", "true", "yes", "y");
    private static final Set<String> NO = Set.of("0", "0.0", "false", "no", "n");

    private Flags() {}

    static boolean isSet(Row row, Column column) {
        String text = row.text(column).toLowerCase(Locale.ROOT);
        if (row.isNumber(column)) {
            text = Numbers.text(row.number(column));
        }
        if (!YES.contains(text) && !NO.contains(text)) {
            throw row.error(column, Names.quote(row.text(column)) + " must be 1 or 0, true or false, or yes or no");
        }
        return YES.contains(text);
    }
}
