package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator does with one running server, through a real ssh client. */
class ServeTest {
    private static final String BACKTEST = " --model garch --test 50 --refit 25 --format json";

    @TempDir
    private static Path folder;

    private static SshServer server;

    @BeforeAll
    static void start() throws Exception {
        server = new SshServer(folder);
        Files.writeString(folder.resolve("endless.gosh"), "while { true } { " + SshServer.LONG_RUN + "4000 }");
    }

    @AfterAll
    static void stop() throws Exception {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void aBacktestGivesWhatItDoesLocallyAndIsAudited() throws Exception {
        Output remote =
                server.ssh("backtest '" + Places.SAMPLE + "'" + BACKTEST).succeeded();
        assertThat(remote).isEqualTo(Quantail.run("backtest SAMPLE" + BACKTEST));
        String key = Processes.run(folder, Map.of(), "ssh-keygen", "-lf", "user.pub")
                .out()
                .split(" ")[1];
        assertThat(server.log())
                .containsPattern("AUDIT who=\"alice \\Q" + key
                        + "\\E 127.0.0.1:\\d+\" what=\"run \\d+: backtest .*--refit 25.*\" outcome=\"done, exit 0\"");
    }

    @Test
    void inputErrorsAndExitCodesCrossTheConnection() throws Exception {
        assertThat(server.send(Files.readAllBytes(Places.SAMPLE), "describe - | pick n | csv")
                        .succeeded()
                        .out())
                .isEqualTo("n\n5104\n");
        Output failed = server.ssh("fit nothing.csv");
        assertThat(failed.exitCode()).isEqualTo(2);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("no such file");
        assertThat(server.log()).contains("failed, exit 2: nothing.csv: no such file");
        assertThat(server.send("x = 5\necho $x\nexit 7\n".getBytes(StandardCharsets.UTF_8), "-T"))
                .isEqualTo(new Output(7, "5\n", ""));
        assertThat(server.ssh("serve").err()).contains("already a server");
    }

    @Test
    void aPluginIsDeployedAndUsedWithNoRestart() throws Exception {
        String run = DeployFixture.RUN.replace("SAMPLE", "'" + Places.SAMPLE + "'");
        assertThat(server.ssh(run + "ewma").exitCode()).isEqualTo(2);
        server.send(Files.readAllBytes(PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("one.jar"))), "deploy -")
                .succeeded();
        assertSameForecasts(server.ssh(run + "ewma,riskmetrics:0.9"));
        server.awaitLog("who=\"alice .* what=\"deploy com.acme.ewma 1.0.0 sha256:\\w{64}\" outcome=\"deployed\"");

        PluginJar.ewma("2.0.0", 0.8).to(folder.resolve("deploy/two.jar"));
        server.awaitLog(
                "who=\"deploy folder\" what=\"deploy com.acme.ewma 2.0.0 sha256:\\w{64}\" outcome=\"deployed\"");
        server.ssh("deployments").succeeded();
        assertSameForecasts(server.ssh(run + "ewma,riskmetrics:0.8"));

        Files.writeString(folder.resolve("deploy/junk.jar"), "junk");
        server.awaitLog("who=\"deploy folder\" what=\"deploy junk.jar sha256:\\w{64}\" outcome=\"refused: ");
    }

    private static void assertSameForecasts(Output output) {
        List<JsonNode> rows = output.succeeded().results();
        assertThat(Quantail.number(rows.get(0), "/average_var") - Quantail.number(rows.get(1), "/average_var"))
                .isBetween(-1e-10, 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ed25519", "ecdsa", "rsa"})
    void aKeyIsRefusedUntilItIsListedWithoutLimitsThatWouldBeIgnored(String type) throws Exception {
        String key = server.newKey(type, type);
        Output unknown = server.connect(type, "echo in").finish();
        assertThat(unknown.exitCode()).isEqualTo(255);
        assertThat(unknown.err()).contains("Permission denied (publickey).");
        server.awaitLog("what=\"login\" outcome=\"refused\"");
        server.authorise("command=\"jobs\" ", key);
        assertThat(server.connect(type, "echo in").finish().exitCode()).isEqualTo(255);
        server.authorise("", key);
        assertThat(server.connect(type, "echo in").finish().succeeded().out()).isEqualTo("in\n");
    }

    @Test
    void aClientsVariableIsNoTerminal() throws Exception {
        assertThat(server.send(
                                Files.readAllBytes(Places.SAMPLE),
                                "-o",
                                "SetEnv=COLUMNS=80",
                                "describe - | pick n | csv")
                        .out())
                .isEqualTo("n\n5104\n");
    }

    @Test
    void sha1IsNotSpoken() throws Exception {
        server.authorise("", server.newKey("legacy", "rsa"));
        assertThat(server.connect("legacy", "-o", "PubkeyAcceptedAlgorithms=ssh-rsa", "echo in")
                        .finish()
                        .exitCode())
                .isEqualTo(255);
        assertThat(server.ssh("-c", "aes128-ctr", "-m", "hmac-sha1,hmac-sha1-etm@openssh.com", "echo in")
                        .exitCode())
                .isEqualTo(255);
        server.connect("legacy", "-c", "aes128-ctr", "echo in").finish().succeeded();
    }

    @Test
    void theManualsExamplesRun() throws Exception {
        Files.createSymbolicLink(folder.resolve("examples"), Places.HOME.resolve("examples"));
        List<String> examples = Files.readAllLines(Places.ROOT.resolve("docs/operations.md")).stream()
                .filter(line -> line.startsWith("ssh -p 8122 localhost "))
                .map(line -> line.split(" ", 5)[4].replace("'", ""))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] parts = example.split(" < ");
            byte[] input = parts.length == 1 ? new byte[0] : Files.readAllBytes(folder.resolve(parts[1]));
            assertThat(server.send(input, parts[0]).succeeded().out()).isNotEmpty();
        }
        server.ssh("each (jobs | where background eq true | where command has compare | values id) { wait $it }")
                .succeeded();
    }

    @Test
    void nothingIsForwarded() throws Exception {
        String itself = "127.0.0.1:" + server.port();
        for (List<String> options : List.of(
                List.of("-W", itself),
                List.of("-N", "-o", "ExitOnForwardFailure=yes", "-R", "127.0.0.1:0:" + itself),
                List.of("-s", "sftp"))) {
            Output output = server.ssh(options.toArray(String[]::new));
            assertThat(output.exitCode()).as("%s", options).isEqualTo(255);
            assertThat(output.err()).contains("failed");
        }
    }

    @Test
    void aUsersTextCannotForgeALine() throws Exception {
        server.ssh("fit 'x\" outcome=\"done\"\n2030-01-01T00:00:00Z AUDIT who=\"root\"\r\u001b[2K'");
        String text = "\"([^\"\\\\\\p{Cc}]++|\\\\.)*+\"";
        assertThat(server.log()).contains("2030-01-01");
        assertThat(server.log().lines())
                .noneMatch(line -> line.startsWith("2030-01-01T00:00:00Z"))
                .allMatch(line -> line.matches("\\S+Z (AUDIT who=T what=T outcome=T|INFO T|WARN T)"
                        .replaceAll("\\bT\\b", Matcher.quoteReplacement(text))));
    }

    @Test
    void aBackgroundRunOutlivesItsConnectionAndKeepsItsOutput() throws Exception {
        String id = server.ssh("backtest '" + Places.SAMPLE + "'" + BACKTEST + " &")
                .succeeded()
                .out()
                .replaceAll("\\D", "");
        assertThat(server.ssh("wait " + id)).isEqualTo(Quantail.run("backtest SAMPLE" + BACKTEST));
        assertThat(server.ssh("wait (background fit nothing.csv | field id)").exitCode())
                .isEqualTo(2);
    }

    @Test
    void aBackgroundScriptIsListedAndCancelledWithItsCommand() throws Exception {
        String id = server.ssh("background run endless.gosh | field id")
                .succeeded()
                .out()
                .strip();
        server.awaitLog("(?s)run " + id + ": run endless.*--test 4000\" outcome=\"started");
        assertThat(server.ssh("jobs").out()).containsPattern(id + " +running .* alice +run endless.gosh");
        assertThat(server.ssh("cancel " + id).succeeded().out()).contains("is cancelled");
        server.awaitLog("(?s)run " + id + ": run endless.*--test 4000\" outcome=\"cancelled");
        assertThat(server.ssh("wait " + id).exitCode()).isEqualTo(1);
        assertThat(server.ssh("jobs | where exit_code eq null | count").out()).isEqualTo("0\n");
    }

    @Test
    void aDroppedConnectionCancelsItsRunAndWhatWouldFollow() throws Exception {
        Processes.Running client =
                server.connect("user", "try { " + SshServer.LONG_RUN + "4001 } catch { }; mkdir after");
        server.awaitLog("--test 4001\" outcome=\"started");
        client.process().destroyForcibly();
        server.awaitLog("--test 4001\" outcome=\"cancelled");
        server.ssh("jobs").succeeded();
        assertThat(folder.resolve("after")).doesNotExist();
    }

    @Test
    void onATerminalTabCompletesAndCtrlCCancelsOnlyTheRun() throws Exception {
        Processes.Running client = server.connect("user", "-tt");
        Embedded.eventually("a prompt", () -> SshServer.read(client.out()).contains("quantail>"));
        PrintStream keys = new PrintStream(client.process().getOutputStream(), true, StandardCharsets.UTF_8);
        keys.print(SshServer.LONG_RUN.replace("backtest ", "backt\t") + "4002\r");
        server.awaitLog("--test 4002\" outcome=\"started");
        keys.print("\u0003");
        server.awaitLog("--test 4002\" outcome=\"cancelled");
        keys.print("describe '" + Places.SAMPLE + "' | pick n\rexit 5\r");
        Output output = client.finish();
        assertThat(output.out()).contains("cancelled", "5104\r\n");
        assertThat(output.exitCode()).isEqualTo(5);
    }
}
