package org.quantail.itests.plugins;

import java.util.TreeSet;
import org.osgi.framework.BundleContext;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.support.platform.Preparation;

/** A component that is no plugin. It does what a request does first: as it starts, and on a thread of its own. */
public final class EarlyCaller {
    void activate(BundleContext context) {
        new Thread(() -> look(context, "early.thread")).start();
        look(context, "early.activation");
        System.setProperty("early.running", "yes");
    }

    void deactivate() {
        System.clearProperty("early.running");
    }

    private static void look(BundleContext context, String property) {
        context.getService(context.getServiceReference(Preparation.class)).prepare();
        try (Lease lease =
                context.getService(context.getServiceReference(Catalog.class)).lease()) {
            TreeSet<String> deployed = new TreeSet<>();
            for (Lease.Offer offer : lease.offers()) {
                if (offer.loaded() && offer.provider().origin() != Provider.Origin.BUILT_IN) {
                    deployed.add(offer.provider().id());
                }
            }
            System.setProperty(property, deployed + " " + lease.notices());
        }
    }
}
