package org.quantail.catalog;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;

/** The plugins that are installed now. */
public interface Catalog {
    /** A bundle whose location is this, its SHA-256 and a colon stays out of the catalog until it is published. */
    String DEPLOYED = "deployed:";

    /** Returns the plugins as they are at this moment, for one run to keep until it ends. */
    Lease lease();

    /** Returns a hold on the builds that are deployed when it gives its first lease. */
    Hold hold();

    /** Returns a hold on some builds, published or not, in place of all that are deployed. */
    Hold hold(List<DeployedBuild> builds);

    /** Returns the plugins of one bundle, published or not, so that they can be checked. */
    Lease inspect(Bundle bundle);

    /**
     * Replaces the set of deployed bundles in one step.
     *
     * @param notices what every run should be warned of, such as a jar that was kept out
     */
    void publish(List<DeployedBuild> deployed, List<String> notices);

    /** Completes when no hold has a bundle, and every lease that could have it has been closed. */
    CompletableFuture<Void> whenDrained(Bundle bundle);

    /** Starts the built-in bundles that no run has needed yet, for whatever works on bundles rather than plugins. */
    void loadAll();
}
