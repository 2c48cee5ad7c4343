package org.quantail.deployer.swap;

import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.quantail.catalog.Catalog;

/** Removes bundles only when no run can still be in them: a running call would fail with NoClassDefFoundError. */
final class Unloading {
    private Unloading() {}

    /** The removal. */
    interface Action {
        void run() throws BundleException;
    }

    /** It has a thread of its own, because a bundle's code may block while it stops. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void afterRunsEnd(Catalog catalog, Collection<Bundle> bundles, Action action) {
        Thread thread = new Thread(
                () -> {
                    try {
                        action.run();
                    } catch (BundleException | IllegalStateException e) {
                        // The framework is stopping, or the bundle is gone already. No run can see it either way.
                        Thread.currentThread().interrupt();
                    }
                },
                "quantail-unload");
        thread.setDaemon(true);
        CompletableFuture.allOf(bundles.stream().map(catalog::whenDrained).toArray(CompletableFuture<?>[]::new))
                .thenRun(thread::start);
    }
}
