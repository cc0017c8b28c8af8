package org.fragilis.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/** Finds what separates the cells of a text table: whatever splits most of its first lines equally. */
final class Separators {
    /** Runs of spaces and tabs, as analysis programs write. */
    static final char SPACES = ' ';

    /** In order of preference: a comma that splits lines as evenly as a semicolon does is a decimal comma. */
    private static final String CANDIDATES = "\t;,|";

    private Separators() {}

    static char detect(String start) {
        List<String> lines = start.lines()
                .map(line -> line.replaceAll("^ +", ""))
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("```"))
                .limit(60)
                .toList();
        if (!lines.isEmpty() && lines.get(0).matches("(?i)sep=[;,|\t].*")) {
            return lines.get(0).charAt(4);
        }
        char best = ',';
        int most = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            Map<Integer, Integer> linesByCount = new HashMap<>();
            int even = 0;
            for (String line : lines) {
                int count = count(line, candidate);
                even = count == 0 ? even : Math.max(even, linesByCount.merge(count, 1, Integer::sum));
            }
            // A title with a comma in it must not outvote the semicolons of every line under it.
            if (even > most && !(candidate == ',' && most > 1 && even <= most + 1 && 2 * most > lines.size())) {
                most = even;
                best = candidate;
            }
        }
        long spaced = lines.stream().filter(Separators::isSpacedNumbers).count();
        return spaced > most || (spaced == most && most > 0 && best == ',' && !hasCommaHeader(lines)) ? SPACES : best;
    }

    /** The cells of a line split at spaces. A unit in brackets stays with the name before it. */
    static List<String> splitAtSpaces(String line) {
        List<String> cells = new ArrayList<>();
        for (var words = new StringTokenizer(line); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            int last = cells.size() - 1;
            boolean unit = last >= 0
                    && "([".indexOf(word.charAt(0)) >= 0
                    && Character.isLetter(cells.get(last).charAt(0));
            if (unit || (last == 0 && cells.get(0).equals("#"))) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    private static boolean hasCommaHeader(List<String> lines) {
        return !isSpacedNumbers(lines.get(0)) && count(lines.get(0), ',') > 0;
    }

    private static boolean isSpacedNumbers(String line) {
        if (line.indexOf(' ') < 0 || line.indexOf(';') >= 0 || line.contains(", ")) {
            return false;
        }
        List<String> cells = splitAtSpaces(line);
        return cells.size() > 1 && cells.stream().skip(1).allMatch(Decimals::isNumber);
    }

    private static int count(String line, char separator) {
        int count = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (quoted || i == 0 || (CANDIDATES + " \"").indexOf(line.charAt(i - 1)) >= 0)) {
                quoted = !quoted;
            } else if (c == separator && !quoted) {
                count++;
            }
        }
        return count;
    }
}
