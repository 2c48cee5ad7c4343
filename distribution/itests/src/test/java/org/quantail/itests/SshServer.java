package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real {@code quantail serve} process on a free loopback port, and OpenSSH's client to talk to it. */
final class SshServer implements AutoCloseable {
    /** A run that takes minutes, and so is still there to cancel. The number of test days comes next, and tells it apart. */
    static final String LONG_RUN = "backtest '" + Places.SAMPLE
            + "' --model aparch,egarch,figarch --dist skewt,sged,nig --window expanding --threads 1 --test ";

    private final Path folder;
    private final Processes.Running process;

    /** Starts a server with its conf, deploy folder and log in a folder, and waits until it listens. */
    SshServer(Path folder, String... javaOptions) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "ssh"))),
                "needs ssh");
        this.folder = folder;
        configure();
        if (Files.notExists(folder.resolve("user"))) {
            authorise("", newKey("user", "ed25519"));
        }
        process = Processes.start(
                folder,
                Map.of(
                        "QUANTAIL_CONF",
                        folder.resolve("conf").toString(),
                        "TMPDIR",
                        Files.createDirectories(folder.resolve("tmp")).toString(),
                        "QUANTAIL_OPTS",
                        "-XX:TieredStopAtLevel=1 " + String.join(" ", javaOptions)),
                Places.HOME.resolve("bin/quantail"),
                "serve");
        Embedded.eventually(
                "the server answers",
                () -> !read(process.out()).isEmpty() || !process.process().isAlive());
        assertThat(read(process.out())).as(read(process.err())).startsWith("Listening on 127.0.0.1:");
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void configure(String... settings) throws IOException {
        Embedded.conf(folder, "serve.port = 0", "log.dir = " + folder.resolve("log"), String.join("\n", settings));
    }

    /** Makes a key pair, and returns the public half. */
    String newKey(String name, String type) throws IOException, InterruptedException {
        Processes.run(folder, Map.of(), "ssh-keygen", "-q", "-N", "", "-t", type, "-f", name)
                .succeeded();
        return read(folder.resolve(name + ".pub"));
    }

    void authorise(String options, String key) throws IOException {
        Path file = Files.writeString(
                folder.resolve("conf/authorized_keys"),
                options + key,
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }

    String log() {
        return read(folder.resolve("log/quantail-0.log"));
    }

    String errors() {
        return read(process.err());
    }

    void awaitLog(String pattern) throws InterruptedException {
        Embedded.eventually(
                "the log has " + pattern,
                () -> Pattern.compile(pattern).matcher(log()).find());
    }

    String port() {
        return Pattern.compile("Listening on [\\d.]+:(\\d+)")
                .matcher(read(process.out()) + log())
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .group(1);
    }

    /** Starts the client with a key. The words are its further options, or the command. */
    Processes.Running connect(String key, String... words) throws IOException {
        String client =
                "ssh -F none -o BatchMode=yes -o IdentitiesOnly=yes -o IdentityAgent=none -o LogLevel=ERROR -o HostKeyAlias=quantail"
                        + " -o StrictHostKeyChecking=accept-new -o UserKnownHostsFile=known_hosts -i " + key + " -p "
                        + port() + " alice@127.0.0.1";
        return Processes.start(
                folder,
                Map.of("TERM", "xterm"),
                Stream.concat(Stream.of(client.split(" ")), Stream.of(words)).toArray());
    }

    Output ssh(String... words) throws IOException, InterruptedException {
        return send(new byte[0], words);
    }

    Output send(byte[] input, String... words) throws IOException, InterruptedException {
        Processes.Running client = connect("user", words);
        try (OutputStream in = client.process().getOutputStream()) {
            in.write(input);
        }
        return client.finish();
    }

    void kill() throws InterruptedException {
        process.process().destroyForcibly().waitFor();
    }

    /** Sends SIGTERM. */
    Output stop() throws IOException, InterruptedException {
        process.process().destroy();
        return process.finish();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        stop();
    }
}
