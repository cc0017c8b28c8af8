package org.fragilis.formats.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;

/** The trimmed cells of one line, in a buffer that the next line can use again. */
final class Cells {
    private static final BitSet NONE_STORED = new BitSet();

    char[] chars = new char[128];
    int[] ends = new int[16];
    int count;
    long line;

    /** The cells that a workbook holds as numbers, whose decimal point is never in doubt. */
    BitSet stored = NONE_STORED;

    void clear(long newLine) {
        count = 0;
        line = newLine;
    }

    void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
        int start = start(count);
        int end = start + to - from;
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count + 1);
        }
        System.arraycopy(source, from, chars, start, to - from);
        ends[count++] = end;
    }

    int start(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    boolean isEmpty() {
        return start(count) == 0;
    }

    boolean isEmpty(int index) {
        return index >= count || start(index) == ends[index];
    }

    boolean startsWith(char first) {
        return !isEmpty(0) && chars[0] == first;
    }

    int filled() {
        int filled = 0;
        for (int i = 0; i < count; i++) {
            filled += isEmpty(i) ? 0 : 1;
        }
        return filled;
    }

    /** The position after the last cell that holds something. */
    int extent() {
        int extent = count;
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    int numbers() {
        int numbers = 0;
        for (int i = 0; i < count; i++) {
            numbers += isNumber(i) ? 1 : 0;
        }
        return numbers;
    }

    boolean isNumber(int index) {
        return !isEmpty(index) && Decimals.isNumber(text(index));
    }

    /** The text with its accents composed, so that a name is the same whichever system typed it. */
    String text(int index) {
        if (isEmpty(index)) {
            return "";
        }
        int start = start(index);
        String text = new String(chars, start, ends[index] - start);
        for (int i = start; i < ends[index]; i++) {
            if (chars[i] >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    Cells copy() {
        Cells copy = new Cells();
        copy.chars = Arrays.copyOf(chars, start(count));
        copy.ends = Arrays.copyOf(ends, count);
        copy.count = count;
        copy.line = line;
        copy.stored = stored;
        return copy;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
