package org.fragilis.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run a script. It is code, and runs with your rights.",
        footer = {"  fragilis run survey.fragilis.kts", "  fragilis run study.fragilis.kts 0.3g --quick"})
final class RunCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "SCRIPT", description = "A .fragilis.kts.")
    Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Passed to the script as args.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        scripts().run(script, arguments);
        return 0;
    }
}
