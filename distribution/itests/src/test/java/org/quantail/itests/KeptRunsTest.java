package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.engine.codec.ResultCodec;

/** What {@code --out} keeps, what it refuses, and what {@code replay} makes of it. */
class KeptRunsTest {
    private static final String RUN =
            "backtest {} --returns percent --model garch --window 200 --test 60 --refit 20 --tests kupiec --out {}";

    @TempDir
    Path folder;

    private Path data;
    private Path out;

    @BeforeEach
    void writeData() throws IOException {
        data = Places.writeReturns(folder.resolve("index.csv"), Places.lastReturns(300));
        out = folder.resolve("runs/today");
    }

    private Output run(String more, Object... values) {
        Object[] all = new Object[values.length + 2];
        all[0] = data;
        all[1] = out;
        System.arraycopy(values, 0, all, 2, values.length);
        return Quantail.run(RUN + more, all);
    }

    private static void assertRefused(Output output, String... words) {
        assertThat(output.exitCode()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).contains(words);
    }

    @Test
    void keepsWhatTheCommandPrintsAndWhatItDependedOn() throws Exception {
        Path daily = folder.resolve("daily.csv");
        Output output = run(" --seed 7 --format json --forecasts {}", daily).succeeded();
        assertThat(out.resolve("results.json")).hasContent(output.out());
        assertThat(out.resolve("forecasts.csv")).hasSameBinaryContentAs(daily);
        JsonNode manifest = new Output(0, Files.readString(out.resolve("manifest.json")), "").json();
        assertThat(manifest.get("seed").asInt()).isEqualTo(7);
        assertThat(manifest.at("/data/0/sha256").asText()).isEqualTo(RunFiles.sha256(data));
        assertThat(manifest.at("/settings/default.dist").asText()).isEqualTo("t");
        assertThat(manifest.get("components")).isEqualTo(output.json().get("components"));
        assertThat(manifest.get("bundles").findValuesAsText("sha256"))
                .contains(RunFiles.sha256(Places.HOME.resolve(
                        "bundles/" + Places.RELEASE.replace("quantail", "quantail-engine") + ".jar")));
    }

    @Test
    void keepsTheEstimatesOfEachRefitOnceForAllMethods() throws IOException {
        run(" --method parametric,fhs,hs:100").succeeded();
        List<Map<String, String>> rows = Places.rows(out.resolve("estimates.csv")).stream()
                .filter(row -> row.get("parameter").equals("beta1"))
                .toList();
        assertThat(rows).extracting(row -> row.get("date")).containsExactly("241", "261", "281");
        Path window =
                Places.writeReturns(folder.resolve("window.csv"), Arrays.copyOfRange(Places.lastReturns(300), 40, 240));
        assertThat(Places.number(rows.get(0), "estimate"))
                .isCloseTo(
                        Quantail.number(
                                Quantail.result("fit {} --returns percent --tests none", window),
                                "/parameters/beta1/estimate"),
                        within(1e-9));
    }

    @Test
    void replacesARunOnlyWhenAskedAndNeverAnotherFile() throws IOException {
        run("").succeeded();
        Files.writeString(out.resolve("report.html"), "mine");
        Map<String, String> before = RunFiles.digests(out);
        assertRefused(run(""), "holds a run", "--overwrite");
        assertRefused(run(" --overwrite --dist nosuch"), "nosuch");
        assertRefused(run(" --overwrite --fix nu=1"), "nu is fixed");
        assertRefused(run(" --overwrite --forecasts {}", out.resolve("results.json")), "a name that --out uses");
        assertThat(RunFiles.digests(out)).isEqualTo(before);

        assertThat(Quantail.run("describe {} --returns percent --tests none --out {} --overwrite", data, out)
                        .succeeded()
                        .err())
                .contains("report.html in", "shows the run that is replaced");
        assertThat(RunFiles.digests(out))
                .containsOnlyKeys("manifest.json", "results.json", "results.txt", "returns.csv", "report.html");

        Files.writeString(out.resolve("forecasts.csv"), "mine");
        assertRefused(run(" --overwrite"), "forecasts.csv that belongs to no run");
        assertThat(out.resolve("forecasts.csv")).hasContent("mine");
    }

    @Test
    void resumingAFinishedRunPrintsItsResultsUnlessItIsAnother() throws IOException {
        Output table = run(" --resume").succeeded();
        assertThat(run(" --resume --threads 1").succeeded().out()).isEqualTo(table.out());
        assertThat(out.resolve("results.json"))
                .hasContent(run(" --resume --format json").out());
        assertRefused(run(" --resume --seed 2"), "option --seed: was not given; is now 2.");
        assertRefused(run(" --resume --forecasts {}", folder.resolve("new.csv")), "option --forecasts");
        Places.writeReturns(data, Places.lastReturns(301));
        assertRefused(run(" --resume"), "data " + data);
        assertRefused(Quantail.run("fit SAMPLE --resume"), "Add --out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "describe - --returns percent --tests none",
                "fit - --returns percent --tests none --stationary",
                "forecast - --returns percent --method monte-carlo --alpha 0.01 --alpha 0.05 --seed 3",
                "simulate - --returns percent --days 5",
                "backtest - --returns percent --method hs:100 --test 50 --tests kupiec"
            })
    void replaysEachCommandEvenOnStandardInput(String command) throws IOException {
        Quantail.runWithInput(Files.readString(data), command + " --out {}", out)
                .succeeded();
        assertThat(Quantail.result("replay {}", out).get("identical").asBoolean())
                .isTrue();
    }

    @Test
    void replaySaysWhatChangedAndWritesNothing() throws IOException {
        Path daily = folder.resolve("daily.csv");
        run(" --forecasts {}", daily).succeeded();
        Files.delete(daily);
        Map<String, String> before = RunFiles.digests(out);

        Files.writeString(data, Files.readString(data).replace("\n", "\r\n"));
        JsonNode resaved = Quantail.result("replay {} --threads 1", out);
        assertThat(resaved.get("identical").asBoolean()).isFalse();
        assertThat(resaved.get("changes").findValuesAsText("kind")).containsExactly("data");

        double[] returns = Places.lastReturns(300);
        returns[279] = -9;
        Places.writeReturns(data, returns);
        Output changed = Quantail.run("replay {}", out);
        assertThat(changed.exitCode()).isEqualTo(1);
        assertThat(changed.out())
                .contains(
                        "Different",
                        "data " + data,
                        "forecasts.csv",
                        "returns.csv, in 1 line, first at line 281",
                        "280,index,-9.0");

        Files.delete(data);
        Output gone = Quantail.run("replay {}", out);
        assertThat(gone.exitCode()).isEqualTo(1);
        assertThat(gone.out()).contains("not to be read");
        assertThat(daily).doesNotExist();
        assertThat(RunFiles.digests(out)).isEqualTo(before);
    }

    @Test
    void refusesARunThatIsAlteredOrFromALaterRelease() throws IOException {
        assertRefused(Quantail.run("replay {}", folder), "holds no run");
        run("").succeeded();
        Files.writeString(out.resolve("forecasts.csv"), "date\n");
        assertRefused(Quantail.run("replay {}", out), "forecasts.csv has been changed");
        Path manifest = out.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"version\": 1,", "\"version\": 99,"));
        assertRefused(Quantail.run("replay {}", out), "version 99");
        assertRefused(run(" --overwrite"), "version 99");
    }

    @Test
    void aColumnsNameStaysText() throws IOException {
        Files.writeString(data, Files.readString(data).replace("return", "=../x"));
        run(" --column all").succeeded();
        Files.move(data, folder.resolve("=CMD().csv"));
        data = folder.resolve("=CMD().csv");
        run(" --overwrite").succeeded();
        for (String file : List.of("returns.csv", "forecasts.csv", "estimates.csv")) {
            assertThat(Places.rows(out.resolve(file)))
                    .extracting(row -> row.get("series"))
                    .containsOnly("'=CMD()");
        }
    }

    @Test
    void aModelsOwnWarningIsGivenOnceForAllRefits() throws IOException {
        double[] returns = Places.lastReturns(300);
        returns[250] = 500;
        Places.writeReturns(data, returns);
        Output output = Quantail.run(
                "backtest {} --returns percent --model sv --dist normal --mean zero --window 100 --test 3 --tests none --fix scale=1,phi=0.9,sigma_eta=0.02",
                data);
        assertThat(output.err())
                .containsOnlyOnce("too improbable")
                .contains("3 of 3 refits", "In the first, the return on day 251 is");
    }

    /** The fixture was made elsewhere and by other builds, and its data lie beside it. */
    @Test
    void aRunOfVersion1Replays() {
        JsonNode replay = Quantail.run("replay {} --format json", RunFiles.fixture("run-1/finished"))
                .results()
                .get(0);
        assertThat(replay.get("changes").findValuesAsText("kind")).doesNotContain("command", "option", "data");
        assertThat(replay.get("changes").findValuesAsText("name")).noneMatch(name -> name.startsWith("returns.csv"));
    }

    /** Other bundles made it, so it cannot be resumed; but it is known for what it is, and its blocks can be read. */
    @Test
    void anUnfinishedRunOfVersion1Opens() throws IOException {
        Path work = Files.createDirectories(out.resolve(".unfinished"));
        Path fixture = RunFiles.fixture("run-1/unfinished/.unfinished");
        Files.copy(fixture.resolve("run.started"), work.resolve("run.started"));
        assertRefused(run(" --resume"), "command: was backtest prices.csv");

        ByteBuffer log = ByteBuffer.wrap(Files.readAllBytes(fixture.resolve("run.blocks")));
        byte[] first = new byte[log.getInt()];
        assertThat(log.getLong()).isZero();
        log.get(first);
        assertThat(ResultCodec.decode(first).methods().get(0).periods())
                .extracting(period -> period.risks().get(0).valueAtRisk())
                .isEqualTo(Places.rows(RunFiles.fixture("run-1/finished/forecasts.csv")).stream()
                        .limit(10)
                        .map(row -> Places.number(row, "var"))
                        .toList());
    }
}
