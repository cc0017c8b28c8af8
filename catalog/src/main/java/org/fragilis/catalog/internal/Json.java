package org.fragilis.catalog.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fragilis.engine.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, collections, arrays of doubles, numbers, booleans and null as JSON; any other object is its text.
 * Numbers have ten significant digits, and one that is not finite is null.
 */
public final class Json {
    private final StringBuilder text = new StringBuilder();
    private final Appendable out;
    private final boolean indented;

    private Json(Appendable out, boolean indented) {
        this.out = out;
        this.indented = indented;
    }

    /** Writes indented JSON and a line end. */
    public static void write(@Nullable Object tree, Appendable out) {
        Json json = new Json(out, true);
        json.value(tree, 0);
        json.text.append('\n');
        json.flush();
    }

    /** Indented JSON with a line end. */
    public static String text(@Nullable Object tree) {
        StringBuilder out = new StringBuilder();
        write(tree, out);
        return out.toString();
    }

    /** JSON on one line. */
    public static String compact(@Nullable Object tree) {
        StringBuilder out = new StringBuilder();
        Json json = new Json(out, false);
        json.value(tree, 0);
        json.flush();
        return out.toString();
    }

    /** A map in the given order, from keys and values in turn. A null value leaves its key out. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null) {
                map.put(String.valueOf(keysAndValues[i]), value);
            }
        }
        return map;
    }

    private void value(@Nullable Object node, int depth) {
        Object value = node == null ? null : Leaves.plain(node);
        if (value instanceof Map<?, ?> map) {
            members("{}", map.entrySet(), depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            Leaves.quote(String.valueOf(entry.getKey()), text);
            text.append(indented ? ": " : ":");
            value(entry.getValue(), depth);
        } else if (value instanceof Collection<?> items) {
            members("[]", items, depth);
        } else if (value instanceof double[] numbers) {
            members("[]", Arrays.stream(numbers).boxed().toList(), depth);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? number(number) : "null");
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            text.append(value);
        } else {
            Leaves.quote(value.toString(), text);
        }
    }

    /** Far tails would run to hundreds of zeros as plain decimals. */
    private static String number(double number) {
        String plain = Numbers.text(number);
        return Math.abs(number) < 1e-12 ? new BigDecimal(plain).toString() : plain;
    }

    private void members(String brackets, Collection<?> members, int depth) {
        text.append(brackets.charAt(0));
        String separator = "";
        for (Object member : members) {
            text.append(separator);
            separator = ",";
            newLine(depth + 1);
            value(member, depth + 1);
            if (text.length() > 1 << 15) {
                flush();
            }
        }
        if (!members.isEmpty()) {
            newLine(depth);
        }
        text.append(brackets.charAt(1));
    }

    private void newLine(int depth) {
        if (indented) {
            text.append('\n').append("  ".repeat(depth));
        }
    }

    private void flush() {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        text.setLength(0);
    }
}
