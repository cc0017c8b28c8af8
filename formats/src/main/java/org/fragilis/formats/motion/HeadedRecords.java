package org.fragilis.formats.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fragilis.derivation.motion.Accelerogram;
import org.fragilis.engine.Dimension;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.PhysicalUnit;
import org.fragilis.engine.internal.Names;
import org.fragilis.engine.internal.Numbers;

/** Reads the formats in which a header gives the number of samples and the step, and the samples follow in a stream. */
final class HeadedRecords {
    private static final int MOST_HEADER_LINES = 200;
    private static final int LONGEST_HEADER_LINE = 1000;
    private static final String NUMBER = "(\\d*[.,]?\\d+(?:E[-+]?\\d+)?)";
    private static final Pattern PEER =
            Pattern.compile("NPTS\\s*=\\s*(\\d{1,9})[\\s,;]+DT\\s*=\\s*" + NUMBER, Pattern.CASE_INSENSITIVE);
    private static final Pattern OLD_PEER =
            Pattern.compile("^(\\d{1,9})[\\s,]+" + NUMBER + "\\s+NPTS\\s*,?\\s*DT", Pattern.CASE_INSENSITIVE);
    private static final Pattern PEER_UNIT = Pattern.compile("UNITS\\s+OF\\s+([A-Z0-9/^%]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNT_AND_STEP = Pattern.compile("([1-9]\\d{0,8})\\s+(0?\\.\\d+)");
    private static final Pattern ESM_KEY = Pattern.compile("([A-Za-z][\\w/^]*)\\s*:(.*)");

    /** A line that is not blank; {@code end} is where the next one starts. */
    private record Line(int number, String text, int end) {}

    private final Path file;
    private final String text;
    private final List<Line> top = new ArrayList<>();

    HeadedRecords(Path file, String text) {
        this.file = file;
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        int from = 0;
        for (int number = 1; from < this.text.length() && top.size() < MOST_HEADER_LINES; number++) {
            int end = this.text.indexOf('\n', from);
            end = end < 0 ? this.text.length() : end;
            String line = this.text
                    .substring(from, Math.min(end, from + LONGEST_HEADER_LINE))
                    .replace('\u00a0', ' ')
                    .strip();
            from = end + 1;
            if (!line.isEmpty()) {
                top.add(new Line(number, line, from));
            }
        }
    }

    /** Empty if the file has none of these headers. */
    Optional<Accelerogram> read(String name, RecordOptions options) {
        return peer(name, options).or(() -> esm(name)).or(() -> counted(name, options));
    }

    private Optional<Accelerogram> peer(String name, RecordOptions options) {
        for (int i = 0; i < Math.min(top.size(), 12); i++) {
            Line line = top.get(i);
            Matcher found = PEER.matcher(line.text);
            if (found.find() || found.usePattern(OLD_PEER).reset().find()) {
                PhysicalUnit unit = peerUnit(top.subList(0, i), line, options);
                return Optional.of(record(name, line, Integer.parseInt(found.group(1)), found.group(2), unit));
            }
        }
        return Optional.empty();
    }

    private PhysicalUnit peerUnit(List<Line> above, Line last, RecordOptions options) {
        for (Line line : above) {
            Matcher stated = PEER_UNIT.matcher(line.text);
            if (stated.find()) {
                return acceleration(stated.group(1), line);
            }
        }
        if (options.unit == null) {
            throw error(last.number, "the header does not say UNITS OF G; " + ColumnRecords.GIVE_UNIT);
        }
        return options.unit;
    }

    private Optional<Accelerogram> esm(String name) {
        Map<String, Line> keys = new HashMap<>();
        Line last = null;
        for (Line line : top) {
            Matcher pair = ESM_KEY.matcher(line.text);
            if (pair.matches()) {
                keys.put(
                        pair.group(1).toUpperCase(Locale.ROOT),
                        new Line(line.number, pair.group(2).strip(), line.end));
                last = line;
            }
        }
        Line step = keys.get("SAMPLING_INTERVAL_S");
        if (step == null || last == null) {
            return Optional.empty();
        }
        Line type = keys.get("DATA_TYPE");
        if (type != null && type.text.toUpperCase(Locale.ROOT).matches(".*(SPECTR|VELOC|DISPL).*")) {
            throw error(type.number, "the file holds " + Names.quote(type.text) + "; give the file of accelerations");
        }
        Line unit = keys.get("UNITS");
        if (unit == null) {
            throw error(last.number, "the header has no UNITS; add a line such as UNITS: cm/s^2");
        }
        Line count = keys.get("NDATA");
        int expected = count != null && count.text.matches("\\d{1,9}") ? Integer.parseInt(count.text) : -1;
        if (!Numbers.isNumber(step.text.replace(',', '.'))) {
            throw error(step.number, "the time step " + Names.quote(step.text) + " is not a number of seconds");
        }
        return Optional.of(record(name, last, expected, step.text, acceleration(unit.text, unit)));
    }

    /** A line with the number of samples and the step, above a single column. */
    private Optional<Accelerogram> counted(String name, RecordOptions options) {
        for (int i = 0; i < Math.min(top.size() - 1, 5); i++) {
            Matcher found = COUNT_AND_STEP.matcher(top.get(i).text);
            if (found.matches() && Numbers.isNumber(top.get(i + 1).text)) {
                if (options.unit == null) {
                    throw error(top.get(i).number, "the file does not state its unit; " + ColumnRecords.GIVE_UNIT);
                }
                return Optional.of(
                        record(name, top.get(i), Integer.parseInt(found.group(1)), found.group(2), options.unit));
            }
        }
        return Optional.empty();
    }

    private PhysicalUnit acceleration(String symbol, Line line) {
        return PhysicalUnit.find(symbol.toLowerCase(Locale.ROOT).replace("sec", "s"))
                .filter(unit -> unit.dimension() == Dimension.ACCELERATION)
                .orElseThrow(() -> error(
                        line.number,
                        Names.quote(symbol) + " is not a unit of acceleration; give the file of accelerations, not of"
                                + " velocities or displacements"));
    }

    private Accelerogram record(String name, Line lastOfHeader, int expected, String step, PhysicalUnit unit) {
        if (expected > Accelerogram.MOST_SAMPLES) {
            throw error(
                    lastOfHeader.number, "the record is past the limit of " + Accelerogram.MOST_SAMPLES + " samples");
        }
        double[] samples = new SampleStream(text, lastOfHeader.end, lastOfHeader.number + 1, this::error).readAll();
        int length = samples.length;
        // Some writers fill the last line with zeros.
        while (expected >= 0 && length > expected && samples.length - length < 8 && samples[length - 1] == 0) {
            length--;
        }
        if (expected >= 0 && length != expected) {
            throw error(
                    lastOfHeader.number,
                    "the header promises " + expected + " samples, but the file has " + samples.length
                            + "; it may be cut short or joined to another");
        }
        try {
            double seconds = Double.parseDouble(step.replace(',', '.'));
            return Accelerogram.of(name, PhysicalUnit.SECOND.of(seconds), Arrays.copyOf(samples, length), unit);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }

    private InvalidInputException error(int line, String message) {
        return new InvalidInputException(file + ":" + line + ": " + message);
    }
}
