package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** A real {@code quantail serve --cluster} process on loopback, with one thread. */
final class ClusterWorker {
    static final String SECRET = "the secret of the workers that the tests start";

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    final String address;
    final Processes.Running process;
    private final Path folder;

    /** Starts a worker with the plugins that are in its folder's {@code deploy}, and waits until it has joined. */
    ClusterWorker(Path folder, List<String> members, String javaOptions) throws IOException, InterruptedException {
        this.folder = folder;
        process = Processes.start(
                folder,
                Map.of(
                        "QUANTAIL_CONF",
                        conf(folder, members).toString(),
                        "TMPDIR",
                        folder.toString(),
                        "QUANTAIL_OPTS",
                        "-XX:TieredStopAtLevel=1 " + javaOptions),
                Places.HOME.resolve("bin/quantail"),
                "serve",
                "--cluster");
        await(
                "the worker joins",
                () -> SshServer.read(process.out()).contains("\n")
                        || !process.process().isAlive());
        String greeting = SshServer.read(process.out());
        assertThat(greeting).as(SshServer.read(process.err())).contains("for the cluster on 127.0.0.1:");
        address = greeting.replaceFirst("(?s).*cluster on (\\S+).*", "$1");
    }

    /** Writes settings under which a slow machine is not taken for a failure, and returns their folder. */
    static Path conf(Path folder, List<String> members) throws IOException {
        Path conf = Embedded.conf(
                folder,
                "cluster.members = " + String.join(",", members),
                "cluster.threads = 1",
                "cluster.timeout = 600",
                "plugin.timeout = 600",
                "deploy.timeout = 600",
                "serve.port = 0",
                "log.dir = " + folder.resolve("log"));
        Files.setPosixFilePermissions(
                Files.writeString(conf.resolve("cluster_secret"), SECRET),
                PosixFilePermissions.fromString("rw-------"));
        return conf;
    }

    static List<String> twoFreeAddresses() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket first = new ServerSocket(0, 1, loopback);
                ServerSocket second = new ServerSocket(0, 1, loopback)) {
            return List.of("127.0.0.1:" + first.getLocalPort(), "127.0.0.1:" + second.getLocalPort());
        }
    }

    /** Like {@link Embedded#eventually}, but for three Java processes that may share one core. */
    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start)).as(what).isLessThan(PATIENCE);
            Thread.sleep(50);
        }
    }

    /** Counts the entries in its log whose outcome starts so. */
    long outcomes(String start) {
        return Pattern.compile("who=\"cluster\" .* outcome=\"" + start)
                .matcher(SshServer.read(folder.resolve("log/quantail-0.log")))
                .results()
                .count();
    }

    void awaitIdle() throws InterruptedException {
        await("every run has ended", () -> outcomes("started") == outcomes("ended"));
    }
}
