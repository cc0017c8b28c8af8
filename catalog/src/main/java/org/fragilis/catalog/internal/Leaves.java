package org.fragilis.catalog.internal;

import java.util.HexFormat;
import org.fragilis.derivation.Value;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.Quantity;

/** What the YAML and JSON writers share: how values become plain leaves, and text in double quotes. */
public final class Leaves {
    private Leaves() {}

    /** A {@link Value} as what it holds, and a quantity without a unit as its number; anything else as it is. */
    public static Object plain(Object node) {
        if (node instanceof Value.Amount amount) {
            return plain(amount.quantity());
        } else if (node instanceof Quantity quantity) {
            return quantity.unit() == PhysicalUnit.NONE ? (Object) quantity.value() : quantity;
        } else if (node instanceof Value.Text text) {
            return text.text();
        } else if (node instanceof Value.Flag flag) {
            return flag.on();
        }
        return node instanceof Value.Series series ? series.quantities() : node;
    }

    /** Appends text in double quotes, with the escapes that JSON and YAML have in common. */
    public static void quote(String string, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < string.length(); i++) {
            char c = string.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (isPrintable(c)) {
                out.append(c);
            } else if (Character.isSupplementaryCodePoint(string.codePointAt(i))) {
                out.append(c).append(string.charAt(++i));
            } else {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        out.append('"');
    }

    /** Whether a character can stand as it is on a line of YAML. */
    public static boolean isPrintable(char c) {
        return (c >= ' ' && c < 0x7f)
                || (c > 0xa0 && c < 0xd800 && c != 0x2028 && c != 0x2029)
                || (c >= 0xe000 && c < 0xfffe && c != 0xfeff);
    }

    /** Whether a character can stand inside text without quotes, wherever that text is. */
    public static boolean isPlain(char c) {
        return switch (c) {
            case ',', '[', ']', '{', '}', ':', '#', '?', '"', '\'', '\\' -> false;
            default -> isPrintable(c);
        };
    }

    /** Latin and Greek letters only: the JDK's own list grows with each release, and the bytes written must not. */
    public static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= 'Α' && c <= 'ω');
    }
}
