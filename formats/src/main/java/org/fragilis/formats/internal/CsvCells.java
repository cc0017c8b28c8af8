package org.fragilis.formats.internal;

import org.fragilis.engine.internal.Numbers;

/** Text as a CSV cell that a spreadsheet shows and does not run. */
public final class CsvCells {
    private CsvCells() {}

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
