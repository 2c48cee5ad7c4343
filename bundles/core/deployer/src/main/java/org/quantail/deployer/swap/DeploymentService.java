package org.quantail.deployer.swap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.quantail.api.InputException;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.deployer.DeploymentStatus;
import org.quantail.deployer.Deployments;
import org.quantail.deployer.Verification;
import org.quantail.support.platform.Audit;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Preparation;
import org.quantail.support.platform.Settings;

/** Puts the deployer together, and offers it to fronts. */
@Component
public final class DeploymentService implements Deployments, Preparation {
    private final Catalog catalog;
    private final Deployer deployer;
    private final FolderWatcher watcher;
    private final Function<FeatureSwitch, InstalledFeatures> features;
    private final FirstLoad firstLoad;
    private final AuditTrail trail = new AuditTrail();

    /** Creates the deployer. It touches no file yet. */
    @Activate
    public DeploymentService(
            @Reference Catalog catalog, @Reference ServiceComponentRuntime components, BundleContext context) {
        Settings settings = Settings.of(context);
        Path folder = Path.of(settings.get("home"))
                .resolve(settings.find("deploy.dir").orElse("deploy"));
        LedgerStore store = new LedgerStore(
                folder, context.getDataFile("staging").toPath(), () -> settings.isOn(Deployer.KEEP_BUILDS));
        this.catalog = catalog;
        this.deployer = new Deployer(
                settings,
                store,
                new BundleLoader(context, catalog, settings, store),
                new PluginChecks(catalog, components),
                trail);
        this.watcher = new FolderWatcher(
                new DeployFolder(
                        folder, settings, context.getBundle().getVersion().toString(), deployer, trail),
                store.ledgerFile());
        this.firstLoad = new FirstLoad(() -> {
            watcher.start();
            deployer.endFirstLoad();
        });
        this.features = launched -> new InstalledFeatures(context, catalog, settings, launched);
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
        firstLoad.await();
    }

    private void enter() {
        if (Deadline.isTimingThisThread()) {
            throw new InputException(
                    "a bundle cannot use the deployer while the deployer is starting it. Do that on another thread.");
        }
        prepare();
    }

    @Override
    public Recall recall(List<Provider> plugins, Set<String> libraries) {
        enter();
        return deployer.recall(catalog, plugins, libraries);
    }

    @Override
    public DeploymentStatus status() {
        enter();
        Ledger ledger = deployer.current();
        Map<String, List<Provider>> plugins = pluginsByDigest();
        return new DeploymentStatus(
                ledger.active.stream()
                        .map(one -> new DeploymentStatus.DeployedBundle(
                                one.id(),
                                one.sha256(),
                                one.challenger(),
                                plugins.getOrDefault(one.sha256(), List.of()),
                                Optional.of(one.file()).filter(file -> !file.isEmpty()),
                                deployer.failure(one)))
                        .toList(),
                ledger.files.entrySet().stream()
                        .filter(file -> !file.getValue().refusal().isEmpty())
                        .map(file -> new DeploymentStatus.RefusedFile(
                                file.getKey(),
                                file.getValue().sha256(),
                                file.getValue().refusal()))
                        .toList(),
                ledger.active.stream()
                        .flatMap(one -> deployer.warning(one).stream())
                        .distinct()
                        .toList(),
                plugins.values().stream().flatMap(List::stream).toList());
    }

    @Override
    public DeployResult deploy(String who, Map<String, Path> jars, boolean challenger) {
        enter();
        JarBatch batch = deployer.lastingChange(
                who, ledger -> JarBatch.admit(jars, jar -> deployer.admit(ledger, jar, "", challenger)));
        batch.requireAnyAdmitted();
        return new DeployResult(
                batch.admitted().stream().map(Deployment::id).toList(), batch.errors(), watcher.retryWaitingFiles());
    }

    @Override
    public List<BundleVersion> undeploy(String who, String name) {
        enter();
        return deployer.lastingChange(who, ledger -> {
            List<Deployment> leaving = lookup(ledger).find(name);
            deployer.undeploy(ledger, leaving);
            return leaving.stream().map(Deployment::id).toList();
        });
    }

    @Override
    public Rollback rollback(String who, Optional<String> name) {
        enter();
        return deployer.lastingChange(who, ledger -> {
            Ledger.Change change = lookup(ledger).lastChange(name);
            deployer.rollback(ledger, change);
            return new Rollback(
                    change.name(),
                    change.before().stream().map(Deployment::version).toList());
        });
    }

    @Override
    public Verification verify(String name, Path jar) {
        enter();
        try {
            return deployer.verify(jar);
        } catch (Refusal e) {
            throw new InputException(name + " would be kept out: " + e.reason(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the temporary copy of " + name + " could not be removed: " + e.getMessage(), e);
        }
    }

    @Override
    public List<Feature> features(FeatureSwitch launched) {
        return features.apply(launched).list();
    }

    @Override
    public Optional<String> switchFeature(FeatureSwitch launched, String name, boolean on) {
        return features.apply(launched).change(name, on);
    }

    private DeploymentLookup lookup(Ledger ledger) {
        Map<String, List<Provider>> plugins = pluginsByDigest();
        return new DeploymentLookup(
                ledger,
                (one, id) -> plugins.getOrDefault(one.sha256(), List.of()).stream()
                        .anyMatch(plugin -> plugin.id().equals(id)),
                deployer::declares);
    }

    private Map<String, List<Provider>> pluginsByDigest() {
        try (Lease lease = catalog.lease()) {
            return lease.offers().stream()
                    .map(Lease.Offer::provider)
                    .filter(provider -> provider.origin() != Provider.Origin.BUILT_IN)
                    .collect(Collectors.groupingBy(
                            provider -> provider.digest().get().orElse("")));
        }
    }
}
