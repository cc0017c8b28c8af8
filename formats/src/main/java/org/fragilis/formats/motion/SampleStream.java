package org.fragilis.formats.motion;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;

/** Numbers as Fortran writes them: separated by spaces, or by nothing before a minus sign, with an exponent of E or D. */
final class SampleStream {
    private static final int LONGEST = 100;

    private final String text;
    private final BiFunction<Integer, String, InvalidInputException> error;
    private int at;
    private int line;

    SampleStream(String text, int from, int line, BiFunction<Integer, String, InvalidInputException> error) {
        this.text = text;
        this.at = from;
        this.line = line;
        this.error = error;
    }

    double[] readAll() {
        double[] samples = new double[1024];
        int count = 0;
        while (skipSpace()) {
            if (count == Accelerogram.MOST_SAMPLES) {
                throw error.apply(line, "the record is past the limit of " + Accelerogram.MOST_SAMPLES + " samples");
            }
            if (count == samples.length) {
                samples = Arrays.copyOf(samples, 2 * count);
            }
            samples[count++] = next();
        }
        return Arrays.copyOf(samples, count);
    }

    private boolean skipSpace() {
        for (; at < text.length() && isSpace(text.charAt(at)); at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return at < text.length();
    }

    private double next() {
        int from = at++;
        while (at < text.length() && !isSpace(text.charAt(at)) && !startsAnother(from)) {
            at++;
        }
        String written = text.substring(from, at);
        String plain = written;
        if (!Numbers.isNumber(plain)) {
            plain = written.replace(',', '.').replace('D', 'E').replace('d', 'E').replace('\u2212', '-');
            if (!Numbers.isNumber(plain)) {
                throw error.apply(line, Names.quote(written) + " is not a number");
            }
        }
        if (plain.length() > LONGEST) {
            throw error.apply(line, Names.quote(written) + " is too long for a sample");
        }
        return Double.parseDouble(plain);
    }

    /** A minus sign after a digit, unless only digits follow it, as in Fortran's 1.2-100 for 1.2E-100. */
    private boolean startsAnother(int from) {
        if (text.charAt(at) != '-' || at == from || !Character.isDigit(text.charAt(at - 1))) {
            return false;
        }
        int end = at + 1;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return text.startsWith(".", end) || text.startsWith(",", end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0';
    }
}
