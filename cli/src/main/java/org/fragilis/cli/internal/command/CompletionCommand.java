package org.fragilis.cli.internal.command;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the script that completes commands and options in bash and zsh.",
        footer = "  source <(fragilis completion)")
final class CompletionCommand extends BaseCommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("fragilis", Commands.parser()));
        return 0;
    }
}
