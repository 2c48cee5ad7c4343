package org.quantail.cluster;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.engine.work.Workers;
import org.quantail.service.host.Cluster;
import org.quantail.support.platform.Audit;
import org.quantail.support.platform.Settings;
import org.quantail.support.text.Text;

/** The cluster, on Hazelcast: workers are its members, and each run is a client. */
@Component
public final class HazelcastCluster implements Cluster {
    private final Catalog catalog;
    private final Inventory inventory;

    /** Not an invocation's, which a kept run would record: where its blocks ran is no part of a run. */
    private final Settings settings;

    /** Creates the service, which opens no socket until it is used. */
    @Activate
    public HazelcastCluster(BundleContext context, @Reference Catalog catalog) {
        this.catalog = catalog;
        this.inventory = new WiredInventory(context);
        this.settings = Settings.of(context);
    }

    @Override
    public Connection connect(Lease lease, Consumer<String> notes) {
        ClusterSettings cluster = ClusterSettings.of(settings);
        Secret secret = Secret.read(cluster.secret());
        return RemoteRun.start(
                new Scheduler(HazelcastTransport.connect(cluster), secret, cluster.timeout()),
                lease,
                inventory,
                note -> notes.accept("cluster: " + Text.printable(note) + "."));
    }

    @Override
    public Membership join(Audit audit, Consumer<String> log) {
        ClusterSettings cluster = ClusterSettings.of(settings);
        Secret secret = Secret.read(cluster.secret());
        Supplier<WorkerRun> newRun = () -> new WorkerRun(
                catalog.lease(), inventory, new Workers(cluster.threads(), settings.seconds("plugin.timeout")));
        HazelcastWorker worker = new HazelcastWorker(
                cluster, presence -> new Worker(secret, cluster.threads(), presence, newRun, audit), log);
        worker.join();
        return worker;
    }
}
