package org.quantail.deployer;

import java.util.List;
import java.util.Map;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import picocli.CommandLine;

/** Withdraws a deployed bundle. */
@CommandLine.Command(
        name = "undeploy",
        description = {"Take a deployed bundle out of use.", "Running work finishes on it, and rollback brings it back."
        },
        footer = {"  quantail undeploy nagarch", "  quantail undeploy com.example.nagarch@1.1.0"})
final class UndeployCommand implements Command {
    private final Deployer deployer;
    private final DeploymentList list;

    @CommandLine.Parameters(
            paramLabel = "NAME",
            description =
                    "The bundle, a plugin in it, or its file in the deploy folder. NAME@VERSION picks one version.")
    private String name = "";

    @CommandLine.Mixin
    OutputOptions output;

    UndeployCommand(Deployer deployer, DeploymentList list) {
        this.deployer = deployer;
        this.list = list;
    }

    @Override
    public Report run(Invocation invocation) {
        return list.report(
                deployer.lastingChange(invocation, ledger -> {
                    List<Deployment> leaving = list.find(ledger, name);
                    deployer.undeploy(ledger, leaving);
                    return leaving.stream()
                            .map(deployment -> deployment.label() + " is undeployed.")
                            .toList();
                }),
                Map.of());
    }
}
