package org.fragilis.cli.internal.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.fragilis.catalog.diff.CatalogDiff;
import org.fragilis.catalog.internal.Locations;
import org.fragilis.catalog.repository.CatalogRepository;
import org.fragilis.catalog.repository.Publication;
import org.fragilis.catalog.repository.PublicationRefusedException;
import org.fragilis.catalog.repository.Release;
import org.fragilis.catalog.verify.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description =
                "Verify a catalog and add it to a repository, a folder of static files that is also a web site. Exits 1 if"
                        + " verification fails, the version is too low for its changes, or it is published with other content.",
        footer = {
            "  fragilis publish frames.fragilis.kts --to published",
            "  fragilis list --catalog published#frames@1"
        })
final class PublishCommand extends BaseCommand {
    @Parameters(paramLabel = "CATALOG", description = CatalogOption.REFERENCE)
    String reference = "";

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DIR",
            description = "The repository's folder; made if need be.")
    String to = "";

    @Mixin
    FormatOption format;

    @Override
    public Integer call() {
        Publication publication;
        try {
            publication = CatalogRepository.at(Locations.resolve(folder(), to)).publish(load(reference));
        } catch (PublicationRefusedException e) {
            ("refused: " + e.getMessage()).lines().forEach(this::tell);
            return Commands.CHECK_FAILED;
        }
        int unchecked = publication.verification().count(Finding.Status.NEEDS_SOURCE);
        if (unchecked > 0) {
            warn("typologies that need their source were not verified: " + unchecked
                    + "; 'fragilis verify' lists them");
        }
        Release release = publication.release();
        Report report = new Report("name", "version", "new", "bump", "file", "sha256")
                .row(
                        release.name(),
                        release.version(),
                        publication.isNew(),
                        publication.changes().map(CatalogDiff::bump).orElse(null),
                        release.file(),
                        release.sha256());
        format.print(
                this,
                out -> describe(publication, out),
                report,
                () -> report.objects().get(0));
        return 0;
    }

    private void describe(Publication publication, PrintWriter out) {
        Release release = publication.release();
        out.println(
                publication.isNew()
                        ? "Published " + release
                        : release + " is already published, with the same content");
        publication
                .changes()
                .ifPresent(changes -> out.println("  changes  " + changes + " since "
                        + changes.before().version() + " (" + changes.bump() + ")"));
        out.println("  read it  " + to + "#" + release);
        out.println("  site     " + Path.of(to).resolve("index.html"));
        out.println("  SHA-256  " + release.sha256());
    }
}
