package org.quantail.service.host;

import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.quantail.api.InputException;
import org.quantail.catalog.Lease;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.support.platform.Audit;
import org.quantail.support.platform.FeatureSwitch;

/** The service that spreads blocks over processes. Its feature starts when a command first asks for it. */
public interface Cluster {
    /** One run's use of the workers. Closing it cancels what they still have. */
    interface Connection extends AutoCloseable {
        /** Returns an executor that leaves every block to the workers, and tells the local one so that it shows progress. */
        BlockExecutor insteadOf(BlockExecutor local);

        @Override
        void close();
    }

    /** This process as a worker. Closing it leaves the cluster. */
    interface Membership extends AutoCloseable {
        /** Returns where it listens, and with how many threads it works. */
        String describe();

        @Override
        void close();
    }

    /** Returns once a worker is ready. The run's jobs must have their plugins from the lease. */
    Connection connect(Lease lease, Consumer<String> notes);

    /** Makes this process a worker. What Hazelcast has to report goes to {@code log}. */
    Membership join(Audit audit, Consumer<String> log);

    /** Starts the feature for this process, be it on or off, and returns the service. */
    static Cluster start(FeatureSwitch features) {
        features.start("cluster");
        BundleContext context = FrameworkUtil.getBundle(Cluster.class).getBundleContext();
        return Optional.ofNullable(context.getServiceReference(Cluster.class))
                .map(context::getService)
                .orElseThrow(() -> new InputException("--cluster needs the feature cluster, which did not start."));
    }
}
