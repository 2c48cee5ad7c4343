package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs that are killed, run out of space, or meet another. */
@DisabledOnOs(OS.WINDOWS)
class ResumeTest extends DeployFixture {
    private static final Path LAUNCHER = Places.HOME.resolve("bin/quantail");
    private static final String LONG_RUN = "backtest " + Places.SAMPLE.getFileName()
            + " --model garch,gjr --dist normal,t --window 250 --test 500 --alpha 0.01 --side long --tests traffic-light"
            + " --scores none --capital --sqrt-time --out ";

    private Processes.Running start(String line, String... before) throws Exception {
        if (!Files.exists(folder.resolve(Places.SAMPLE.getFileName()))) {
            Files.copy(Places.SAMPLE, folder.resolve(Places.SAMPLE.getFileName()));
        }
        return Processes.start(
                folder,
                Map.of(),
                Stream.of(Stream.of(before), Stream.of(LAUNCHER), Stream.of(line.split(" ")))
                        .flatMap(words -> words)
                        .toArray());
    }

    private static long checkpointed(Path run) {
        return run.resolve(".unfinished/run.blocks").toFile().length();
    }

    /** The moments are chosen by progress and not by the clock, so that every kill lands within the run on any machine. */
    @Test
    void aRunThatIsKilledAndResumedGivesTheSameBytes() throws Exception {
        Output whole = start(LONG_RUN + "whole").finish().succeeded();
        Path run = folder.resolve("killed");
        Random random = new Random(Long.getLong("quantail.seed", 1));
        for (int kill = 0; kill < 3; kill++) {
            long moment = checkpointed(run) + 1 + random.nextInt(60_000);
            Processes.Running running = start(LONG_RUN + "killed --resume --threads " + (1 + kill));
            while (running.process().isAlive() && checkpointed(run) < moment) {
                Thread.sleep(1);
            }
            running.process().destroyForcibly();
            assertThat(running.finish().exitCode()).as("ended by SIGKILL").isEqualTo(128 + 9);
            assertThat(RunFiles.digests(run)).isEmpty();
        }
        Output resumed = start(LONG_RUN + "killed --resume").finish().succeeded();
        assertThat(resumed.err()).containsPattern("with [1-9]\\d* blocks of refits done");
        assertThat(resumed.out()).isEqualTo(whole.out());
        assertThat(RunFiles.results(run)).hasSize(5).isEqualTo(RunFiles.results(folder.resolve("whole")));
        assertThat(run.resolve(".unfinished")).doesNotExist();
    }

    /** A limit on the size of files makes a write fail part-way, as a full disk does. */
    @Test
    void aFullDiskGivesAnErrorAndLeavesTheEarlierRunWhole() throws Exception {
        String line = "backtest " + Places.SAMPLE + " --method hs:100 --tests kupiec --scores none --out ";
        Path run = folder.resolve("run");
        Quantail.run(line + "{} --test 50", run).succeeded();
        Map<String, String> earlier = RunFiles.digests(run);

        Output full = start(line + "run --overwrite", "sh", "-c", "ulimit -f 200; exec \"$0\" \"$@\"")
                .finish();
        assertThat(full.exitCode()).isEqualTo(1);
        assertThat(full.err()).contains("--out run could not be written", "--resume");
        assertThat(RunFiles.digests(run)).isEqualTo(earlier);

        Quantail.run(line + "{} --resume", run).succeeded();
        Quantail.run(line + "{}", folder.resolve("whole")).succeeded();
        assertThat(RunFiles.results(run)).isEqualTo(RunFiles.results(folder.resolve("whole")));
    }

    @Test
    void aFullTemporaryFolderIsNamedAndIsNoDifference() throws Exception {
        String line = "describe " + Places.SAMPLE + " --tests none ";
        Quantail.run(line + "--out {}", folder.resolve("run")).succeeded();
        for (String command : List.of(line + "--report page.html", "replay run")) {
            Output full = start(command, "sh", "-c", "ulimit -f 100; exec \"$0\" \"$@\"")
                    .finish();
            assertThat(full.exitCode()).isEqualTo(1);
            assertThat(full.err()).contains("temporary files", "TMPDIR").doesNotContain("--out", "--resume");
            assertThat(full.out()).isEmpty();
        }
    }

    @Test
    void aDeployedPluginsLibraryIsInTheManifest() throws Exception {
        restart();
        Path library = PluginJar.library("com.acme.tables", "1.0.0").to(folder.resolve("tables.jar"));
        quantail.run("deploy {}", library).succeeded();
        deploy(PluginJar.ewma("1.0.0", 0.9).header("Import-Package", PluginJar.API + ",com.acme.tables"), "")
                .succeeded();
        quantail.run("forecast SAMPLE --model ewma --window 250 --out {}", folder.resolve("run"))
                .succeeded();
        assertThat(folder.resolve("run/manifest.json")).content().contains("com.acme.tables", RunFiles.sha256(library));
    }

    @Test
    void aFolderHasOneWriterAndARunResumesOnlyWithItsOwnBundlesAndSettings() throws Exception {
        Path run = folder.resolve("run");
        String line = RUN + "ewma --tests kupiec --out {}";
        restart();
        deploy(PluginJar.ewma("1.0.0", 0.89, "hangs later"), "").succeeded();
        FutureTask<Output> first = new FutureTask<>(() -> quantail.run(line, run));
        Thread runner = new Thread(first);
        runner.start();
        Embedded.eventually("the run is in the plugin", () -> System.getProperty("ewma.hanging.0.89") != null);
        assertThat(quantail.run(line + " --overwrite", run).err()).contains("in use by another run");
        assertThat(start("describe sp500.csv --tests none --out run --overwrite")
                        .finish()
                        .err())
                .contains("in use by another run");
        runner.interrupt();
        assertThat(first.get().err()).contains("cancelled");
        System.setProperty("ewma.release.0.89", "yes");

        assertThat(quantail.run(line, run).err()).contains("did not finish");
        assertThat(quantail.run("replay {}", run).err()).contains("has not finished");
        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        restart("backtest.deciding = kupiec");
        Output refused = quantail.run(line + " --resume", run);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("setting backtest.deciding").doesNotContain("plugin model ewma: was");

        restart();
        Output resumed = quantail.run(line + " --resume", run).succeeded();
        assertThat(resumed.err()).contains("resuming");
        assertThat(resumed.results().get(0).at("/bundles/model/version").asText())
                .isEqualTo("1.0.0");

        quantail.run(line + " --overwrite", run).succeeded();
        deploy(PluginJar.ewma("3.0.0", 0.7), "").succeeded();
        Output replay = quantail.run("replay {} --current", run);
        assertThat(replay.exitCode()).isEqualTo(1);
        assertThat(replay.out()).contains("plugin model ewma", "3.0.0", "numbers forecasts.csv");
    }
}
