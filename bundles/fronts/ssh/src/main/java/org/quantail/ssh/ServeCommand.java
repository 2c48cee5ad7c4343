package org.quantail.ssh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.sshd.server.SshServer;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.service.host.Cluster;
import org.quantail.support.platform.Audit;
import picocli.CommandLine;

/** Runs a server until it is told to stop. */
@CommandLine.Command(
        name = "serve",
        description = {
            "Keep running, and offer the commands and the shell over SSH.",
            "It admits the public keys in conf/authorized_keys, and stops on SIGTERM or Ctrl-C. The settings are serve.* and log.* in conf/quantail.properties."
        },
        footer = {"  quantail serve", "  quantail serve --cluster", "  ssh -p 8122 localhost backtest - < prices.csv"})
final class ServeCommand implements Command {
    private static final List<String> STOP_SIGNALS = List.of("TERM", "INT");

    private final ServerCommands.Services services;

    @CommandLine.Option(
            names = "--host",
            paramLabel = "ADDRESS",
            order = 1,
            description = "Where to listen, in place of the setting serve.host, which is 127.0.0.1.")
    private @Nullable String host;

    @CommandLine.Option(
            names = "--port",
            paramLabel = "N",
            order = 2,
            description = "In place of the setting serve.port, which is 8122. 0 takes any free port.")
    private @Nullable Integer port;

    @CommandLine.Option(
            names = "--cluster",
            order = 3,
            description = "Also be a worker for backtest --cluster. The settings are cluster.*.")
    private boolean worker;

    ServeCommand(ServerCommands.Services services) {
        this.services = services;
    }

    @Override
    public Report run(Invocation invocation) {
        if (services.context().getServiceReference(Audit.class) != null) {
            throw new InputException("this process is already a server.");
        }
        Map<String, String> options = new HashMap<>();
        if (host != null) {
            options.put(ServerSettings.HOST, host);
        }
        if (port != null) {
            options.put(ServerSettings.PORT, port.toString());
        }
        CountDownLatch stop = new CountDownLatch(1);
        // Taking the signal, rather than a shutdown hook, lets runs end before Felix does, and the exit code be 0.
        Map<String, Object> handlers = new HashMap<>();
        STOP_SIGNALS.forEach(signal -> handlers.put(signal, Signals.register(signal, stop::countDown)));
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        // SSHD finds its own parts through the context class loader.
        thread.setContextClassLoader(SshServer.class.getClassLoader());
        try (Server server = new Server(services, invocation.commands(), invocation.console())) {
            server.start(options, worker ? Cluster.start(invocation.features()) : null);
            stop.await();
        } catch (InterruptedException e) {
            thread.interrupt();
        } finally {
            thread.setContextClassLoader(original);
            handlers.forEach(Signals::unregister);
        }
        return Report.empty(ExitCode.DONE);
    }
}
