package org.quantail.ssh;

import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.CommandSet;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;
import org.quantail.service.host.Cluster;
import org.quantail.support.platform.Audit;
import org.quantail.support.platform.Settings;

/** Puts the parts of a server together, passes settings to them, and takes them down in order. */
final class Server implements AutoCloseable {
    private final ServerCommands.Services services;
    private final Commands commands;
    private final Console console;
    private final ServerLog log;
    private final Path spool;
    private final RunJournal journal;
    private final ServerRuns runs;
    private final Deque<Runnable> undo = new ArrayDeque<>();

    Server(ServerCommands.Services services, Commands commands, Console console) {
        this.services = services;
        this.commands = commands;
        this.console = console;
        this.log = new ServerLog(console.err());
        this.spool = services.context().getDataFile("").toPath();
        this.journal = new RunJournal(log);
        this.runs = new ServerRuns(log, journal, spool);
    }

    /** Starts to serve, and to work for a cluster if there is one. */
    void start(Map<String, String> options, @Nullable Cluster cluster) {
        LiveSettings live = new LiveSettings(services, options, log);
        ServerSettings settings = ServerSettings.of(live);
        log.configure(settings.log());
        undo.push(log::close);
        journal.keepBeside(settings.log());
        runs.limit(settings.backgroundRuns());
        register(Audit.class, log);
        register(Settings.class, live);
        register(CommandSet.class, new RunCommands(runs));

        KeyPair hostKey = HostKey.loadOrCreate(settings.hostKey());
        AuthorizedKeys keys = new AuthorizedKeys(settings.authorizedKeys(), spool, log);
        SshListener listener = new SshListener(
                hostKey,
                keys,
                log,
                (who, text) -> new ShellChannel(
                        services.shells(), commands, new RemoteCaller(who, runs), console.directory(), text));
        undo.push(listener::shutDown);
        listener.limitSilence(settings.timeout());
        listener.listen(settings.address());
        String work = cluster == null ? "" : " " + join(cluster);
        undo.push(() -> {
            log.info("Stopping.");
            runs.stop();
        });
        undo.push(live.follow(changed -> {
            // Either of these may fail. The log goes first, because it can be moved back and nobody notices.
            log.configure(changed.log());
            try {
                listener.listen(changed.address());
            } catch (RuntimeException e) {
                log.configure(ServerSettings.of(live).log());
                throw e;
            }
            journal.keepBeside(changed.log());
            listener.limitSilence(changed.timeout());
            keys.use(changed.authorizedKeys());
            runs.limit(changed.backgroundRuns());
        }));
        log.info("The host key is " + HostKey.fingerprint(hostKey.getPublic()) + ".");
        if (keys.read().isEmpty()) {
            // A worker is of use with no login.
            Consumer<String> note = cluster == null ? log::warn : log::info;
            note.accept("nobody can log in until a public key is added to " + settings.authorizedKeys() + ".");
        }
        console.out()
                .println("Listening on " + listener.where() + ". The log is in "
                        + settings.log().folder() + "." + work);
    }

    private String join(Cluster cluster) {
        Cluster.Membership membership = cluster.join(log, log::info);
        undo.push(membership::close);
        String work = "Working for the cluster " + membership.describe() + ".";
        log.info(work);
        return work;
    }

    private <T> void register(Class<T> type, T service) {
        undo.push(services.context().registerService(type, service, null)::unregister);
    }

    @Override
    public void close() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }
}
