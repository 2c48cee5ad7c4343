package org.quantail.admin;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.deployer.Deployments;

/** Offers this bundle's commands. */
@Component
public final class AdminCommands implements CommandSet {
    private final Deployments deployments;

    /** Creates the set. */
    @Activate
    public AdminCommands(@Reference Deployments deployments) {
        this.deployments = deployments;
    }

    @Override
    public List<Command> create() {
        return List.of(
                new DeployCommand(deployments),
                new UndeployCommand(deployments),
                new RollbackCommand(deployments),
                new DeploymentsCommand(deployments),
                new VerifyCommand(deployments),
                new NewPluginCommand(),
                new FeaturesCommand(deployments));
    }

    @Override
    public int position() {
        return 3;
    }
}
