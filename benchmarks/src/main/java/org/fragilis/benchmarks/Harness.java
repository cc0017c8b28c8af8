package org.fragilis.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fragilis.engine.internal.Numbers;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What the benchmarks share: a folder for their files, timing of whole processes, JMH, and the form of a result. */
final class Harness {
    private Harness() {}

    /** A folder under {@code benchmarks/target} for a benchmark's files. */
    static Path folder(String name) throws IOException {
        return Files.createDirectories(Path.of("benchmarks", "target", "data", name))
                .toAbsolutePath();
    }

    /** Prints one figure. */
    static void report(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "  %-72s %9s %s%n", what, Numbers.text(value, 3), unit);
    }

    /** The median wall time in seconds of some runs of {@code ./fragilis}, after one that is not counted. */
    static double fragilis(int runs, Object... arguments) throws IOException, InterruptedException {
        return fragilis(runs, Map.of(), arguments);
    }

    /** Like {@link #fragilis(int, Object...)}, with more variables in the environment. */
    static double fragilis(int runs, Map<String, String> environment, Object... arguments)
            throws IOException, InterruptedException {
        once(environment, arguments);
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = once(environment, arguments);
        }
        return median(seconds);
    }

    /** The wall time in seconds of one run of {@code ./fragilis}. */
    static double once(Map<String, String> environment, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./fragilis"));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        long start = System.nanoTime();
        run(command, environment);
        return (double) (System.nanoTime() - start) / 1e9;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** Runs a program, and returns what it printed on both streams. Fails unless it exits with 0. */
    static String run(List<String> command, Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
        return output;
    }

    /** Runs a class's JMH benchmarks, and returns the median score of each by the name of its method. */
    static Map<String, Double> jmh(Class<?> benchmarks) throws RunnerException {
        Map<String, Double> scores = new TreeMap<>();
        var options = new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "."))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            scores.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return scores;
    }
}
