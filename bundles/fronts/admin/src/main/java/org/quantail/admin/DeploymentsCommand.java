package org.quantail.admin;

import java.util.List;
import java.util.Map;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.deployer.Deployments;
import picocli.CommandLine;

/** Lists what is deployed. */
@CommandLine.Command(
        name = "deployments",
        description = "List the deployed bundles, and the jars that were kept out.",
        footer = "  quantail deployments")
final class DeploymentsCommand implements Command {
    private final Deployments deployments;

    @CommandLine.Mixin
    OutputOptions output;

    DeploymentsCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        return DeploymentReport.of(deployments.status(), List.of(), Map.of());
    }
}
