package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.catalog.Digests;
import org.quantail.itests.plugins.Ewma;

/** A script, and a kept run, stay on the builds that they began with. */
class RecordedBuildsTest extends DeployFixture {
    private static final String FORECAST =
            "forecast SAMPLE --mean zero --dist normal --alpha 0.01 --side long --model ";

    private static PluginJar other(String version) throws Exception {
        return PluginJar.ewma(version, 0.7)
                .header("Bundle-SymbolicName", "com.acme.other")
                .describedWith("\"ewma\"", "\"other\"");
    }

    private JsonNode replay(Path run, String options) {
        return quantail.run("replay {} --format json" + options, run).results().get(0);
    }

    @Test
    void aScriptSeesOnlyTheChangesThatItMakesItself() throws Exception {
        restart();
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        deploy(other("1.0.0"), "").succeeded();
        String version = FORECAST.replace("SAMPLE", "'" + Places.SAMPLE + "'") + "$1 | field bundles.model.version";
        Path inner = Files.writeString(folder.resolve("inner.gosh"), "echo is (" + version + ")");
        Path script = Files.writeString(
                folder.resolve("script.gosh"), """
                show = { run '%s' $1 }
                show ewma
                echo > $1/begun
                until { (cat $1/gate | tac) contains open } { sleep 1 }
                show ewma
                deploy $1/other.jar
                show other
                show ewma
                rollback other
                show other
                """.formatted(inner).replace("$1/", folder + "/"));
        other("3.0.0").to(folder.resolve("other.jar"));
        Files.writeString(folder.resolve("gate"), "shut");
        FutureTask<Output> running = new FutureTask<>(() -> quantail.run("run {}", script));
        new Thread(running).start();
        Embedded.eventually("it has begun", () -> Files.exists(folder.resolve("begun")) || running.isDone());
        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        assertServes("ewma", 0.8);
        Files.writeString(folder.resolve("gate"), "open");
        assertThat(running.get().succeeded().out().lines().filter(line -> line.startsWith("is ")))
                .containsExactly("is 1.0.0", "is 1.0.0", "is 3.0.0", "is 1.0.0", "is 1.0.0");
        Embedded.eventually("the old build is unloaded", () -> copiesLoaded() == 1);
    }

    @Test
    void aRunReplaysAndResumesOnItsOwnBuildsAndLibraries() throws Exception {
        restart();
        String imports = PluginJar.API + ",com.acme.tables";
        deploy(PluginJar.library("com.acme.tables", "1.0.0"), "").succeeded();
        deploy(PluginJar.ewma("1.0.0", 0.9).header("Import-Package", imports), "")
                .succeeded();
        Path run = folder.resolve("run");
        String command = FORECAST + "ewma,garch --format json --out {}";
        Output first = quantail.run(command, run).succeeded();

        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        deploy(PluginJar.library("com.acme.tables", "2.0.0"), "").succeeded();
        restart();
        Output now = quantail.run(FORECAST + "ewma --format json");
        JsonNode upgraded = replay(run, " --current");
        double[] vars = {
            Quantail.number(first.results().get(0), "/var"),
            Quantail.number(now.results().get(0), "/var")
        };
        assertThat(Quantail.number(upgraded, "/largest_relative_difference"))
                .isCloseTo(1 - vars[1] / vars[0], within(1e-12));

        deploy(other("1.0.0").offering(Ewma.class, RecursiveVolatility.class, "garch"), "")
                .succeeded();
        assertThat(replay(run, "").get("identical").asBoolean()).isTrue();
        Output resumed = quantail.run(command + " --resume", run).succeeded();
        assertThat(resumed.out()).isEqualTo(first.out());
        assertThat(resumed.err()).contains("the model ewma is the run's own build", "the model garch is the run's own");
        assertThat(quantail.run(command + " --resume --overwrite", run).out()).contains("2.0.0", "com.acme.other");
        assertServes("ewma", 0.8);
        Embedded.eventually("the recalled build is unloaded", () -> copiesLoaded() == 1);
    }

    @Test
    void aBuildThatWasKeptForGoodOutlastsTheStoreButNotTheTrustInIt() throws Exception {
        restart("deploy.keep-builds = on");
        Path jar = PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("first.jar"));
        Path run = folder.resolve("run");
        quantail.run("deploy {}", jar).succeeded();
        quantail.run(FORECAST + "ewma --out {}", run).succeeded();
        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        String name = Digests.sha256(jar) + ".jar";
        Files.delete(watched(".store/" + name));
        quantail.run("replay {}", run).succeeded();

        restart("trust.store = missing.pem");
        assertThat(quantail.run("replay {}", run).err()).contains("1.0.0 cannot come back, because the trust store");
        restart();
        Files.delete(watched(".store/kept/" + name));
        Output lost = quantail.run("replay {}", run);
        assertThat(lost.exitCode()).isEqualTo(1);
        assertThat(List.of(lost.err(), lost.out()).toString())
                .contains("the store no longer has it", "2.0.0", "The largest relative difference is");
    }
}
