package org.quantail.catalog;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;

/** The plugins that are installed now. */
public interface Catalog {
    /** A bundle whose location is this, its SHA-256 and a colon stays out of the catalog until it is published. */
    String DEPLOYED = "deployed:";

    /** Returns the plugins as they are at this moment, for one run to keep until it ends. */
    Lease lease();

    /** Returns the plugins of one bundle, published or not, so that they can be checked. */
    Lease inspect(Bundle bundle);

    /**
     * Replaces the set of deployed bundles in one step.
     *
     * @param notices what every run should be warned of, such as a jar that was kept out
     */
    void publish(Map<Bundle, Provider.Origin> deployed, List<String> notices);

    /** Completes when every lease that is open now has been closed. */
    CompletableFuture<Void> whenDrained();

    /** Starts the built-in bundles that no run has needed yet, for whatever works on bundles rather than plugins. */
    void loadAll();
}
