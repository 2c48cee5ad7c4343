package org.quantail.admin;

import java.util.List;
import java.util.Map;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.deployer.Deployments;
import picocli.CommandLine;

/** Withdraws a deployed bundle. */
@CommandLine.Command(
        name = "undeploy",
        description = {"Take a deployed bundle out of use.", "Running work finishes on it, and rollback brings it back."
        },
        footer = {"  quantail undeploy nagarch", "  quantail undeploy com.example.nagarch@1.1.0"})
final class UndeployCommand implements Command {
    private final Deployments deployments;

    @CommandLine.Parameters(
            paramLabel = "NAME",
            description =
                    "The bundle, a plugin in it, or its file in the deploy folder. NAME@VERSION picks one version.")
    private String name = "";

    @CommandLine.Mixin
    OutputOptions output;

    UndeployCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        List<Deployments.BundleVersion> gone =
                deployments.undeploy(invocation.caller().name(), name);
        invocation.changed(gone.stream().map(Deployments.BundleVersion::name).toList());
        List<String> headlines =
                gone.stream().map(bundle -> bundle.label() + " is undeployed.").toList();
        return DeploymentReport.of(deployments.status(), headlines, Map.of());
    }
}
