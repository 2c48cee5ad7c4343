package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantail.itests.plugins.LongLivedProgram;

/** An ordinary Java program that starts an installation. */
class JavaProgramTest {
    @TempDir
    private Path folder;

    private Output java(Path classes, Path api, Path conf, Object... words) throws Exception {
        return Processes.run(
                folder,
                Map.of("QUANTAIL_CONF", conf.toString()),
                Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin/java"),
                                        "-cp",
                                        classes + File.pathSeparator + api),
                                Stream.of(words))
                        .toArray());
    }

    private static Path testClasses() {
        return Places.ROOT.resolve("distribution/itests/target/test-classes");
    }

    @Test
    void theExampleBuildsOutsideTheCheckoutAndGivesTheCommandLinesDigits() throws Exception {
        Path project = folder.resolve("example");
        Path example = Places.HOME.resolve("examples/java");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(example.relativize(file)));
            }
        }
        Processes.run(
                        project,
                        Map.of(),
                        System.getProperty("quantail.maven"),
                        "-B",
                        "-Dmaven.repo.local=" + System.getProperty("quantail.repository"),
                        "-Dquantail.home=" + Places.HOME,
                        "compile")
                .succeeded();

        Output output = java(
                        project.resolve("target/classes"),
                        Places.HOME.resolve("sdk/quantail-api.jar"),
                        Embedded.conf(folder),
                        "com.example.risk.ChooseAndForecast",
                        Places.HOME,
                        Places.SAMPLE)
                .succeeded();

        JsonNode verdict = Quantail.run(
                        "backtest SAMPLE --model gjr,egarch --dist skewt --side long --refit 20 --format json")
                .json()
                .at("/verdicts/0");
        JsonNode forecast = Quantail.result(
                "forecast SAMPLE --model {} --dist skewt --side long --window 1000",
                verdict.get("choice").asText().split(" ")[0]);
        assertThat(output.out().lines())
                .startsWith(verdict.get("text").asText(), "VaR at 0.01: " + Quantail.number(forecast, "/var"));
    }

    @Test
    void itFollowsDeploymentsIsCancelledAndLeavesNothingBehind() throws Exception {
        Path conf = Embedded.conf(folder);
        PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("deploy/ewma.jar"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        Output output = java(
                        testClasses(),
                        Places.HOME.resolve("sdk/quantail-api.jar"),
                        conf,
                        "-Djava.io.tmpdir=" + temporary,
                        LongLivedProgram.class.getName(),
                        Places.HOME,
                        Places.SAMPLE,
                        PluginJar.ewma("1.0.1", 0.8).to(folder.resolve("next.jar")),
                        folder.resolve("deploy/ewma.jar"))
                .succeeded();

        assertThat(output.out().lines())
                .containsExactly(
                        "1.0.0 is riskmetrics:0.9",
                        "1.0.1 is riskmetrics:0.8",
                        "cancelled, and still interrupted",
                        "50 periods",
                        "This Quantail has been closed",
                        "temporary files: 0");
    }

    @Test
    void anotherBuildOfTheApiIsRefusedAtTheStart() throws Exception {
        Path older = Files.copy(Places.HOME.resolve("sdk/quantail-api.jar"), folder.resolve("older.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(older)) {
            Files.delete(jar.getPath("org/quantail/api/result/StressLoss.class"));
        }

        Output output = java(
                testClasses(),
                older,
                Embedded.conf(folder),
                LongLivedProgram.class.getName(),
                Places.HOME,
                Places.SAMPLE);

        assertThat(output.err()).contains("InputException: the program has the API of another build");
    }
}
