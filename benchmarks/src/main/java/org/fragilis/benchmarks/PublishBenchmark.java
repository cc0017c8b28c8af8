package org.fragilis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fragilis.catalog.BuiltInCatalogs;
import org.fragilis.catalog.CatalogYaml;
import org.fragilis.dsl.Catalog;
import org.fragilis.dsl.Typology;
import org.fragilis.dsl.Version;
import org.fragilis.engine.PhysicalUnit;

/** Publishing 10,000 derived typologies, then a version in which every one has changed. */
public final class PublishBenchmark {
    private static final int TYPOLOGIES = 10_000;

    private PublishBenchmark() {}

    /** Prints the time of each whole command, run once, and what the site's pages load. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Harness.folder("publish");
        Path repository = folder.resolve("repository");
        if (Files.exists(repository)) {
            try (Stream<Path> files = Files.walk(repository)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        for (int minor = 0; minor < 2; minor++) {
            Path file = folder.resolve("synthetic.yaml");
            CatalogYaml.write(synthetic(minor), file);
            long start = System.nanoTime();
            Harness.run(List.of("./fragilis", "publish", file.toString(), "--to", repository.toString()), Map.of());
            String what =
                    minor == 0 ? "publish 10,000 derived typologies" : "publish a version that changes all of them";
            Harness.report(what, (double) (System.nanoTime() - start) / 1e9, "s");
        }
        Path data = repository.resolve("site/data-1/synthetic/1.1.0");
        long bytes = Files.size(data.resolve("summary.js")) + Files.size(data.resolve("part-0.js"));
        Harness.report("data that a typology's page loads, uncompressed", (double) bytes / 1e6, "MB");
    }

    private static Catalog synthetic(int minor) {
        List<Typology> models = BuiltInCatalogs.get("iran-2800-strict").typologies();
        List<Typology> typologies = IntStream.range(0, TYPOLOGIES)
                .mapToObj(i -> Typology.builder("T" + i)
                        .basedOn(models.get(i % models.size()))
                        .set("height", PhysicalUnit.METRE.of(6 + minor + 0.002 * i))
                        .build())
                .toList();
        return Catalog.of(
                "synthetic", new Version(1, minor, 0), "Synthetic variants of iran-2800-strict", List.of(), typologies);
    }
}
