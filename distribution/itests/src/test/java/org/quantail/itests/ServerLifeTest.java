package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantail.itests.plugins.Ewma;

/** A server's start, its settings and its stop. */
class ServerLifeTest {
    @TempDir
    private Path folder;

    @Test
    void sigtermCancelsRunsAndTheNextStartHasTheSameKeyAndRotatesTheLog() throws Exception {
        try (SshServer server = new SshServer(folder)) {
            assertThat(Files.getPosixFilePermissions(folder.resolve("conf/ssh_host_key")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            Processes.Running client = server.connect("user", SshServer.LONG_RUN + 4000);
            server.awaitLog("outcome=\"started");
            assertThat(server.stop().succeeded().err()).isEmpty();
            Output seen = client.finish();
            assertThat(seen.exitCode()).isEqualTo(1);
            assertThat(seen.err()).contains("cancelled");
            assertThat(server.log()).containsSubsequence("Stopping.", "outcome=\"cancelled", "Stopped.");
            assertThat(folder.resolve("tmp")).isEmptyDirectory();
        }
        try (SshServer server = new SshServer(folder)) {
            server.ssh("jobs").succeeded();

            server.configure("log.kilobytes = 1", "log.files = 3");
            Embedded.eventually("the log rotates", () -> Files.exists(folder.resolve("log/quantail-1.log")));
            server.ssh("each [1 2 3 4 5 6 7 8 9 10 11 12] { deployments }").succeeded();
            assertThat(folder.resolve("log/quantail-2.log")).exists();
            assertThat(folder.resolve("log/quantail-3.log")).doesNotExist();
        }
    }

    @Test
    void afterAKillTheNextStartLogsWhatWasCutOffAndClearsUp() throws Exception {
        try (SshServer server = new SshServer(folder)) {
            server.ssh("deployments").succeeded();
            server.ssh("background " + SshServer.LONG_RUN + "4000 --report page.html")
                    .succeeded();
            Embedded.eventually(
                    "the run has a folder", () -> folder.resolve("tmp").toFile().list().length == 2);
            Processes.run(
                            folder,
                            Map.of("TMPDIR", folder.resolve("tmp").toString()),
                            Places.HOME.resolve("bin/quantail"),
                            "--version")
                    .succeeded();
            assertThat(folder.resolve("tmp").toFile().list()).hasSize(2);
            server.kill();
        }
        try (SshServer server = new SshServer(folder)) {
            server.ssh("deployments").succeeded();
            assertThat(server.log())
                    .containsPattern("who=\"alice .* what=\"run 2: backtest .* outcome=\"cut off")
                    .containsOnlyOnce("outcome=\"cut off")
                    .contains("run 3: deployments");
        }
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void aFrozenClientIsDroppedButNoQuietOneAndANewTrustStoreApplies() throws Exception {
        try (SshServer server = new SshServer(folder)) {
            server.configure("serve.timeout = 4");
            server.awaitLog("change serve.timeout");
            Processes.Running quiet = server.connect("user", "sleep 6; echo awake");
            Processes.Running frozen = server.connect("user", SshServer.LONG_RUN + 4000);
            try {
                server.awaitLog("outcome=\"started");
                Processes.run(
                                folder,
                                Map.of(),
                                "sh",
                                "-c",
                                "kill -STOP " + frozen.process().pid())
                        .succeeded();
                server.awaitLog("the client stopped answering");
                server.awaitLog("outcome=\"cancelled");
            } finally {
                frozen.process().destroyForcibly();
            }
            assertThat(quiet.finish().succeeded().out()).isEqualTo("awake\n");

            PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("deploy/ewma.jar"));
            server.awaitLog("deploy com.acme.ewma 1.0.0.*deployed");
            server.configure("trust.store = missing.pem");
            server.awaitLog("who=\"trust store\" what=\"deploy com.acme.ewma 1.0.0.*not in use");
        }
    }

    @Test
    void editsTakeEffectAtOnceAndBadOnesChangeNothing() throws Exception {
        String forecast = "forecast '" + Places.SAMPLE + "' --model riskmetrics | first | field dist";
        try (SshServer server = new SshServer(folder);
                ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.configure("default.dist = normal");
            server.awaitLog("change default.dist");
            assertThat(server.ssh(forecast).out()).isEqualTo("normal\n");

            server.configure("default.dits = ged");
            server.awaitLog("stay as they were: .*unknown setting");
            server.configure("default.dist = ged", "log.files = many");
            server.awaitLog("stay as they were: log.files");
            assertThat(server.ssh(forecast).out()).isEqualTo("normal\n");

            server.configure("default.dist = ged", "serve.port = " + taken.getLocalPort());
            server.awaitLog("stay as they were: cannot listen");
            assertThat(server.ssh(forecast).out()).isEqualTo("normal\n");
            taken.close();
            String before = server.port();
            server.configure("serve.port = " + taken.getLocalPort(), "log.dir = " + folder.resolve("user/log"));
            server.awaitLog("stay as they were: the log cannot be kept");
            assertThat(server.port()).isEqualTo(before);
            server.configure("serve.port = " + taken.getLocalPort());
            server.awaitLog("change default.dist, serve.port");
            assertThat(server.port()).isEqualTo(String.valueOf(taken.getLocalPort()));
            assertThat(server.ssh(forecast).out()).isEqualTo("t\n");
        }
    }

    @Test
    void whileTheLogIsFullCommandsAreRefusedAndItsLinesGoToTheConsole() throws Exception {
        Path device = Path.of("/dev/full");
        assumeTrue(Files.exists(device), "needs a device that is always full");
        Path log = Files.createDirectory(folder.resolve("full")).resolve("quantail-0.log");
        Files.createSymbolicLink(log, device);
        String command = "simulate --fix mu=0,omega=0.02,alpha1=0.1,beta1=0.88,nu=6 --days 5 --out kept";
        try (SshServer server = new SshServer(folder)) {
            server.configure("log.dir = " + log.getParent());
            Embedded.eventually("it complains", () -> server.errors().contains("the log cannot be written"));
            for (String line : List.of(command, "background " + command)) {
                Output refused = server.ssh(line);
                assertThat(refused.exitCode()).isEqualTo(1);
                assertThat(refused.err()).startsWith("error: the server runs no command until its log");
            }
            assertThat(folder.resolve("kept")).doesNotExist();
            server.ssh("jobs").succeeded();
            assertThat(server.errors()).contains("what=\"login\"", "what=\"run 1: simulate");

            Files.delete(log);
            Files.writeString(log, "a line that was cut sh");
            server.ssh("deployments").succeeded();
            assertThat(log).content().containsSubsequence("cut sh\n", "can be written again", "deployments");

            Files.delete(log);
            server.ssh("deployments").succeeded();
            assertThat(log).content().contains("deployments");
        }
    }

    @Test
    void afterARunFillsTheHeapTheServerStillFollowsItsFolders() throws Exception {
        try (SshServer server = new SshServer(folder, "-Xmx48m")) {
            Path jar = folder.resolve("deploy/ewma.jar");
            PluginJar.ewma("1.0.0", 0.9, "fills the heap later").to(jar);
            server.awaitLog("deploy com.acme.ewma 1.0.0.*deployed");
            String forecast = "forecast '" + Places.SAMPLE + "' --model ewma --dist normal --window " + Ewma.TRIGGER;
            Output starved = server.ssh(forecast);
            assertThat(starved.exitCode()).isEqualTo(1);
            assertThat(starved.err()).containsIgnoringCase("memory");

            server.configure("default.dist = ged");
            server.awaitLog("change default.dist");
            PluginJar.ewma("2.0.0", 0.9).to(jar);
            server.awaitLog("deploy com.acme.ewma 2.0.0.*deployed");
            server.ssh(forecast).succeeded();
        }
    }

    @Test
    void aHostKeyThatIsDamagedOrOpenToOthersIsRefusedAndKept() throws Exception {
        Path conf = Embedded.conf(folder, "log.dir = " + folder.resolve("log"));
        Path key = Files.writeString(conf.resolve("ssh_host_key"), "damaged");
        try (Embedded quantail = new Embedded(conf)) {
            Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-r--r--"));
            assertThat(quantail.run("serve --port 0").err()).contains("chmod 600");
            Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
            assertThat(quantail.run("serve --port 0").err()).contains("cannot be used");
            assertThat(key).hasContent("damaged");
        }
    }
}
