package org.quantail.admin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.deployer.Deployments;
import picocli.CommandLine;

/** Undoes a deploy or an undeploy. */
@CommandLine.Command(
        name = "rollback",
        description = {
            "Undo the last deploy or undeploy.",
            "The last ten changes to each bundle can be undone, one at a time."
        },
        footer = {"  quantail rollback", "  quantail rollback nagarch"})
final class RollbackCommand implements Command {
    private final Deployments deployments;

    @CommandLine.Parameters(
            paramLabel = "NAME",
            arity = "0..1",
            description = "The bundle, or a plugin in it. Default: the bundle that changed last.")
    private @Nullable String name;

    @CommandLine.Mixin
    OutputOptions output;

    RollbackCommand(Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public Report run(Invocation invocation) {
        Deployments.Rollback done = deployments.rollback(invocation.caller().name(), Optional.ofNullable(name));
        invocation.changed(List.of(done.bundle()));
        String headline = done.bundle()
                + (done.versions().isEmpty()
                        ? " had no earlier version, so it is undeployed."
                        : " is back at " + String.join(" and ", done.versions()) + ".");
        return DeploymentReport.of(deployments.status(), List.of(headline), Map.of());
    }
}
