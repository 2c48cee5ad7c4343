package org.quantail.commands.risk;

import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Rewords the {@link DataOptions} that speak of prices, for a command that reads P&L. */
final class ProfitAndLossHelp implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        reword(command, "--column", "The column of P&L or returns, by name or position. It is required.");
        reword(command, "--returns", "The columns hold returns: percent or decimal. Results are then in percent.");
        return command;
    }

    private static void reword(CommandSpec command, String name, String description) {
        OptionSpec option = command.findOption(name);
        command.remove(option)
                .addOption(option.toBuilder().description(description).build());
    }
}
