package org.fragilis.cli.internal.command;

import java.nio.file.Path;
import java.util.Arrays;
import org.fragilis.dsl.portfolio.PortfolioBuilder;
import org.fragilis.engine.InvalidInputException;
import org.fragilis.engine.portfolio.Exposure;
import org.fragilis.engine.portfolio.PortfolioOptions;
import org.fragilis.engine.portfolio.Scenario;
import org.fragilis.formats.portfolio.PortfolioReader;
import org.fragilis.formats.portfolio.ResultFiles;
import org.fragilis.formats.portfolio.ShakenExposure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scenario",
        description = "Give the expected damage and loss of a portfolio under given shaking, with totals overall, by tag"
                + " and by event ('--by event' lists every one).",
        footer = {
            "  fragilis scenario --exposure town.xlsx --ground-motion grid.xml --convert n2 -o damage.geojson",
            "  fragilis scenario --exposure exposure.xml --ground-motion gmfs.csv --sites sites.csv \\",
            "      --catalog fragility.xml --mapping mapping.csv --consequences consequences.csv -o damage.csv"
        })
final class ScenarioCommand extends BaseCommand {
    @Option(names = "--exposure", paramLabel = "FILE", required = true, description = "The assets: CSV, xlsx or OpenQuake XML.")
    Path exposure = Path.of("");

    @Option(
            names = "--ground-motion",
            paramLabel = "FILE",
            description = "A table of intensities by event and site, or a ShakeMap grid.xml. By default the exposure's"
                    + " own columns, such as 'PGA (g)'.")
    @Nullable
    Path groundMotion;

    @Option(names = "--sites", paramLabel = "FILE", description = "A table of site_id, lon and lat, for the ground motion.")
    @Nullable
    Path sites;

    @Mixin
    PortfolioOption portfolio;

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        if (sites != null && groundMotion == null) {
            throw new InvalidInputException("--sites goes with --ground-motion; give both");
        }
        portfolio.protect(Arrays.asList(exposure, groundMotion, sites));
        Scenario scenario;
        try (StageProgress progress = new StageProgress()) {
            scenario = run(progress);
        }
        DamageSummary summary = new DamageSummary(scenario.damage(), scenario.byEvent(), "loss", portfolio);
        summary.warn(this);
        if (portfolio.output != null) {
            ResultFiles.write(scenario, portfolio.output);
        }
        format.print(this, summary::printText, summary.csv(), summary::json);
        return 0;
    }

    private Scenario run(StageProgress progress) {
        PortfolioOptions options = portfolio.options(progress);
        PortfolioReader reader = portfolio.reader(this, progress);
        PortfolioBuilder builder = portfolio.builder(this, reader);
        if (groundMotion == null) {
            ShakenExposure shaken = reader.shakenExposure(exposure);
            return Scenario.run(builder.build(shaken.exposure()), shaken.shaking(), options);
        }
        Exposure assets = reader.exposure(exposure);
        progress.close();
        return Scenario.run(
                builder.build(assets),
                sites == null ? reader.groundMotion(groundMotion) : reader.groundMotion(groundMotion, sites),
                options);
    }
}
