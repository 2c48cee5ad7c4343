package org.quantail.deployer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.quantail.catalog.Catalog;
import org.quantail.commands.Command;
import org.quantail.commands.CommandSet;
import org.quantail.support.platform.Audit;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Preparation;
import org.quantail.support.platform.Settings;

/** Puts the deployer together, starts it before the first command, and offers its commands. */
@Component
public final class DeployerCommands implements CommandSet, Preparation {
    private final Catalog catalog;
    private final Deployer deployer;
    private final Watcher watcher;
    private final Function<FeatureSwitch, Features> features;
    private final AuditTrail trail = new AuditTrail();

    /** Creates the deployer. It touches no file yet. */
    @Activate
    public DeployerCommands(
            @Reference Catalog catalog, @Reference ServiceComponentRuntime components, BundleContext context) {
        Settings settings = Settings.of(context);
        Path folder = Path.of(settings.get("home"))
                .resolve(settings.find("deploy.dir").orElse("deploy"));
        Store store = new Store(folder, context.getDataFile("staging").toPath());
        this.catalog = catalog;
        this.deployer = new Deployer(
                settings,
                store,
                new Loader(context, catalog, settings, store),
                new Admission(catalog, components),
                trail);
        this.watcher = new Watcher(new DeployFolder(folder, settings, deployer, trail), store.ledgerFile());
        this.features = launched -> new Features(context, catalog, settings, launched);
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    void setAudit(Audit audit) {
        trail.connect(audit);
    }

    void unsetAudit(Audit audit) {
        trail.connect(null);
    }

    @Deactivate
    void stop() {
        watcher.stop();
    }

    @Override
    public void prepare() {
        watcher.start();
    }

    @Override
    public List<Command> create() {
        DeploymentList list = new DeploymentList(deployer, catalog);
        return List.of(
                new DeployCommand(deployer, watcher, list),
                new UndeployCommand(deployer, list),
                new RollbackCommand(deployer, list),
                new DeploymentsCommand(list),
                new VerifyCommand(deployer),
                new NewPluginCommand(),
                new FeaturesCommand(features));
    }

    @Override
    public int position() {
        return 3;
    }
}
