package org.fragilis.formats.internal;

import java.util.List;
import java.util.StringJoiner;
import org.fragilis.engine.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** Text as a CSV cell that a spreadsheet shows and does not run. */
public final class CsvCells {
    private CsvCells() {}

    /** A row and its line end. Doubles have ten significant digits, null is empty, and anything else is {@link #text}. */
    public static String line(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(cell instanceof Double number ? Numbers.text(number) : cell == null ? "" : text(cell.toString()));
        }
        return line.toString();
    }

    /** Quotes text as needed, and puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String text(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Numbers.isNumber(text);
        return quoted(formula ? "'" + text : text);
    }

    /** Quotes text as needed, and nothing more. */
    public static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",;\t\"\r\n".indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }
}
