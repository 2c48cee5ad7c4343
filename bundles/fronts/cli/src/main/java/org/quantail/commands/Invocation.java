package org.quantail.commands;

import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.quantail.api.service.Data;
import org.quantail.api.service.RiskService;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Hold;
import org.quantail.catalog.Lease;
import org.quantail.service.StandardRiskService;
import org.quantail.service.host.Cluster;
import org.quantail.service.host.Environment;
import org.quantail.service.host.Recording;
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
            lease = caller.hold().map(Hold::lease).orElseGet(catalog::lease);
        }
        return lease;
    }

    /** Has the command run on some builds. This comes before it starts. */
    public void runOn(Hold builds) {
        close();
        lease = builds.lease();
    }

    /** Notes that the command has changed some deployed bundles, so that the rest of its script sees that. */
    public void changed(Collection<String> bundles) {
        caller.hold().ifPresent(hold -> hold.follow(bundles));
    }

    /** Starts every built-in bundle now, rather than each when it is first used. */
    public void loadAllBundles() {
        catalog.loadAll();
    }

    /** Returns the installation's settings. */
    public Settings settings() {
        return settings;
    }

    /** Has the run kept. This comes before the command starts. */
    public void recordTo(Recording keeper) {
        recording = keeper;
    }

    /** Returns the risk service, which works with this command's plugins, directory and keeper. */
    public RiskService risk() {
        return new StandardRiskService(CommandEnvironment::new);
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
        if (lease != null) {
            lease.close();
        }
    }

    private final class CommandEnvironment implements Environment {
        @Override
        public Lease lease() {
            return Invocation.this.lease();
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public Cluster cluster() {
            return Cluster.start(features);
        }

        @Override
        public Path resolve(String name) {
            return console.resolve(name);
        }

        @Override
        public Recording recording() {
            return recording;
        }

        @Override
        public void noteDataWarning(Data data, String warning) {
            data.path().ifPresent(file -> caller.noteDataWarning(file, warning));
        }
    }
}
