package org.quantail.deployer;

import java.util.List;
import java.util.Map;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import picocli.CommandLine;

/** Lists what is deployed. */
@CommandLine.Command(
        name = "deployments",
        description = "List the deployed bundles, and the jars that were kept out.",
        footer = "  quantail deployments")
final class DeploymentsCommand implements Command {
    private final DeploymentList list;

    @CommandLine.Mixin
    OutputOptions output;

    DeploymentsCommand(DeploymentList list) {
        this.list = list;
    }

    @Override
    public Report run(Invocation invocation) {
        return list.report(List.of(), Map.of());
    }
}
