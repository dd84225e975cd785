package org.wirefield.cli.internal;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell's completion script, made from the commands themselves. */
@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(wirefield completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("wirefield", Commands.commandLine()));
        return Main.DONE;
    }
}
