package org.quantail.deployer.swap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.quantail.api.InputException;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Provider;
import org.quantail.deployer.Deployments;
import org.quantail.deployer.Verification;
import org.quantail.support.files.FileErrors;
import org.quantail.support.platform.Settings;

/**
 * Changes what is deployed. Each change is written to the ledger before it takes effect, so it survives a restart and
 * reaches other processes.
 */
final class Deployer implements LedgerKeeper {
    static final String KEEP_BUILDS = "deploy.keep-builds";

    private final Settings settings;
    private final LedgerStore store;
    private final BundleLoader loader;
    private final PluginChecks checks;
    private final Succession succession;
    private final AuditTrail trail;
    private String author = "";

    Deployer(Settings settings, LedgerStore store, BundleLoader loader, PluginChecks checks, AuditTrail trail) {
        this.settings = settings;
        this.store = store;
        this.loader = loader;
        this.checks = checks;
        this.succession = new Succession(loader::users);
        this.trail = trail;
    }

    synchronized void endFirstLoad() {
        loader.endFirstLoad();
    }

    @Override
    public synchronized Ledger current() {
        Ledger ledger = store.read();
        boolean trustChanged = loader.trustHasChanged();
        loader.apply(ledger);
        trail.found(loader.builds(), trustChanged);
        return ledger;
    }

    @Override
    public synchronized <T> T change(String who, Edit<T> edit) {
        author = who;
        // A bad value is refused before anything is loaded.
        settings.isOn(KEEP_BUILDS);
        try {
            return store.locked(() -> edit.make(current()));
        } catch (IOException e) {
            current();
            throw new UncheckedIOException(
                    store.ledgerFile() + " could not be updated: " + FileErrors.explain(store.ledgerFile(), e), e);
        }
    }

    @Override
    public boolean canStore() {
        return store.isWritable();
    }

    /** Makes a change that a user asked for, which would be lost if it could not be stored. */
    <T> T lastingChange(String who, Edit<T> edit) {
        if (!store.isWritable()) {
            throw new InputException(
                    "the deploy folder cannot be written to, so no change would last. Set deploy.dir in conf/quantail.properties to one that can.");
        }
        return change(who, edit);
    }

    @Override
    public void commit(Ledger ledger) throws IOException {
        Map<String, String> unused = new HashMap<>();
        ledger.files.forEach((file, verdict) -> {
            if (verdict.refusal().isEmpty()
                    && ledger.active.stream()
                            .noneMatch(deployment -> deployment.file().equals(file))) {
                unused.put(file, verdict.sha256());
            }
        });
        store.write(ledger);
        try {
            loader.apply(ledger);
        } finally {
            trail.changed(author, loader.builds());
        }
        if (!unused.isEmpty() && store.isWritable()) {
            // The verdicts go only after the files, or a kill in between would have the files deployed again.
            for (Map.Entry<String, String> file : unused.entrySet()) {
                store.retire(file.getKey(), file.getValue());
                ledger.files.remove(file.getKey());
            }
            store.write(ledger);
        }
    }

    /** Checks a jar, and leaves no trace of it. */
    synchronized Verification verify(Path jar) throws Refusal, IOException {
        String sha256 = store.stage(jar);
        try {
            List<Verification.CheckResult> results = new ArrayList<>();
            Bundle bundle = startAndCheck(
                    sha256,
                    (plugin, check, failure) ->
                            results.add(new Verification.CheckResult(plugin, check, Optional.ofNullable(failure))));
            Verification verification =
                    new Verification(results, checks.isLibrary(bundle), InternalImports.warning(bundle));
            loader.unload(bundle);
            return verification;
        } finally {
            store.unstage(sha256);
        }
    }

    private Bundle startAndCheck(String sha256, PluginChecks.Listener listener) throws Refusal {
        Deadline deadline = new Deadline(settings.seconds("deploy.timeout"));
        Bundle bundle = loader.start(sha256, deadline);
        try {
            checks.check(bundle, deadline, listener);
            return bundle;
        } catch (Refusal | CancellationException e) {
            loader.unload(bundle);
            throw e;
        }
    }

    @Override
    public Deployment admit(Ledger ledger, Path jar, String file, boolean challenger) throws Refusal, IOException {
        String sha256 = store.stage(jar);
        try {
            if (challenger
                    && ledger.active.stream().anyMatch(old -> old.sha256().equals(sha256) && !old.challenger())) {
                throw new Refusal("this very jar is serving, so it cannot be its own challenger.");
            }
            Optional<Bundle> known = loader.bundle(sha256);
            Bundle bundle = known.isPresent()
                    ? known.get()
                    : startAndCheck(sha256, (plugin, check, failure) -> {
                        if (failure != null) {
                            throw failure;
                        }
                    });
            Deployment admitted = new Deployment(
                    sha256,
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    challenger,
                    BundleLoader.libraries(bundle),
                    file);
            for (Deployment old : ledger.named(admitted.name())) {
                if (known.isEmpty()
                        && old.version().equals(admitted.version())
                        && !loader.users(old).isEmpty()) {
                    loader.unload(bundle);
                    throw new Refusal("another build of " + old.label() + " is in use by "
                            + String.join(" and ", loader.users(old)) + ". Give the new build a higher version.");
                }
            }
            succession.succeed(ledger, admitted);
            if (known.isEmpty()) {
                ledger.plugins.put(sha256, loader.offered(bundle));
            }
            if (!file.isEmpty()) {
                ledger.files.put(file, new Ledger.FileOutcome(sha256, "", "-"));
            }
            loader.retryFailures();
            loader.adopt(sha256, bundle);
            commit(ledger);
            return admitted;
        } finally {
            store.unstage(sha256);
        }
    }

    @Override
    public void withdraw(Ledger ledger, Deployment old) {
        succession.withdraw(ledger, old);
    }

    void undeploy(Ledger ledger, List<Deployment> leaving) throws IOException {
        succession.requireUnused(leaving);
        leaving.stream().map(Deployment::name).distinct().forEach(ledger::remember);
        ledger.active.removeAll(leaving);
        commit(ledger);
    }

    /** Undoes the last change to a bundle. An earlier version that no longer loads leaves the present one serving. */
    void rollback(Ledger ledger, Ledger.Change change) throws IOException {
        Set<String> earlier = change.before().stream().map(Deployment::sha256).collect(Collectors.toSet());
        List<Deployment> leaving = ledger.named(change.name()).stream()
                .filter(now -> !earlier.contains(now.sha256()))
                .toList();
        succession.requireUnused(leaving);
        ledger.active.removeAll(leaving);
        for (Deployment before : change.before()) {
            if (ledger.active.stream().noneMatch(now -> now.sha256().equals(before.sha256()))) {
                try {
                    loader.adopt(before.sha256(), loader.restart(before));
                } catch (Refusal e) {
                    current();
                    throw new InputException(before.label() + " cannot come back, because " + e.reason(), e);
                }
                ledger.active.add(before);
            }
            ledger.active.replaceAll(now -> now.sha256().equals(before.sha256()) ? now.as(before.challenger()) : now);
        }
        ledger.history.remove(ledger.history.lastIndexOf(change));
        commit(ledger);
    }

    synchronized Deployments.Recall recall(Catalog catalog, List<Provider> plugins, Set<String> libraries) {
        return new RecordedBuilds(catalog, loader).recall(plugins, libraries);
    }

    boolean declares(Deployment deployment, String id) {
        return Jars.plugins(store.jar(deployment.sha256())).orElse(List.of()).stream()
                .anyMatch(key -> key.endsWith(":" + id));
    }

    synchronized Optional<String> warning(Deployment deployment) {
        return loader.bundle(deployment.sha256()).flatMap(InternalImports::warning);
    }

    synchronized Optional<String> failure(Deployment deployment) {
        return loader.failure(deployment);
    }
}
