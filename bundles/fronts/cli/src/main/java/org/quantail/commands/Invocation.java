package org.quantail.commands;

import org.jspecify.annotations.Nullable;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.commands.cluster.Cluster;
import org.quantail.commands.runs.Recording;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Settings;

/** What a command has while it runs. */
public final class Invocation implements AutoCloseable {
    private final Console console;
    private final Catalog catalog;
    private final Settings settings;
    private final Commands commands;
    private final FeatureSwitch features;
    private final Caller caller;
    private final boolean debug;
    private @Nullable Lease lease;
    private Recording recording = Recording.NONE;
    private Cluster.@Nullable Connection cluster;

    /** Creates the invocation. */
    public Invocation(
            Console console,
            Catalog catalog,
            Settings settings,
            Commands commands,
            FeatureSwitch features,
            Caller caller,
            boolean debug) {
        this.console = console;
        this.catalog = catalog;
        this.settings = settings;
        this.commands = commands;
        this.features = features;
        this.caller = caller;
        this.debug = debug;
    }

    /** Returns the command's streams. */
    public Console console() {
        return console;
    }

    /** Returns the plugins. They are leased on first use, so that a shell does not hold old versions in place. */
    public Lease lease() {
        if (lease == null) {
            lease = catalog.lease();
        }
        return lease;
    }

    /** Starts every built-in bundle now, rather than each when it is first used. */
    public void loadAllBundles() {
        catalog.loadAll();
    }

    /** Returns the installation's settings. */
    public Settings settings() {
        return recording.watch(settings);
    }

    /** Returns the keeper of this run, which does nothing unless the run is kept. */
    public Recording recording() {
        return recording;
    }

    /** Has the run kept. This comes before the command starts. */
    public void recordTo(Recording keeper) {
        recording = keeper;
    }

    /** Leaves the blocks of this run to the workers of the cluster, and fails if there are none. */
    public void useCluster() {
        cluster = Cluster.start(features).connect(lease(), console);
    }

    /** Returns who runs blocks: the local threads or the cluster, with checkpoints if the run is kept. */
    public BlockExecutor executor(BlockExecutor local) {
        return recording.checkpointed(cluster == null ? local : cluster.insteadOf(local));
    }

    /** Returns the commands, for one that runs others. */
    public Commands commands() {
        return commands;
    }

    /** Returns the features, for a command that needs one which is off. */
    public FeatureSwitch features() {
        return features;
    }

    /** Returns whom the command runs for. */
    public Caller caller() {
        return caller;
    }

    /** Tells whether failures show stack traces. */
    public boolean debug() {
        return debug;
    }

    @Override
    public void close() {
        try {
            if (cluster != null) {
                cluster.close();
            }
        } finally {
            if (lease != null) {
                lease.close();
            }
        }
    }
}
