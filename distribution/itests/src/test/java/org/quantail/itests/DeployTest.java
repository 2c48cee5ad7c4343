package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.catalog.Digests;
import org.quantail.itests.plugins.Ewma;

/** Deploying by command and by folder, and what lasts. */
class DeployTest extends DeployFixture {
    @BeforeEach
    void start() throws Exception {
        restart();
        quantail.run("deployments").succeeded();
    }

    @Test
    void changesCanBeUndoneAcrossRestarts() throws Exception {
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        deploy(PluginJar.ewma("1.0.0", 0.8), "").succeeded();
        assertServes("ewma", 0.8);
        quantail.run("undeploy ewma").succeeded();
        restart();
        assertThat(quantail.run(RUN + "ewma").err()).contains("unknown model 'ewma'");
        assertThat(quantail.run("rollback ewm").err()).contains("unknown deployed bundle 'ewm'");
        quantail.run("rollback ewma").succeeded();
        assertServes("ewma", 0.8);
        quantail.run("rollback").succeeded();
        restart();
        assertServes("ewma", 0.9);
        assertThat(quantail.run("rollback " + PluginJar.NAME).succeeded().out()).contains("Nothing is deployed");
        assertThat(quantail.run("rollback").exitCode()).isEqualTo(2);
    }

    @Test
    void aDeployedPluginTakesAnIdFromABuiltInOneAndAChallengerDoesNot() throws Exception {
        Path champion = PluginJar.ewma("1.2.0", 0.9)
                .offering(Ewma.class, RecursiveVolatility.class, "garch")
                .to(folder.resolve("champion.jar"));
        quantail.run("deploy {}", champion).succeeded();
        deploy(PluginJar.ewma("1.3.0", 0.8).offering(Ewma.class, RecursiveVolatility.class, "garch"), " --challenger")
                .succeeded();
        assertServes("garch", 0.9);
        assertServes("garch@1.3", 0.8);
        String builtIn = System.getProperty("quantail.version");
        assertThat(quantail.run("components").out()).contains("garch@1.3.0", "garch@" + builtIn);
        assertThat(quantail.run(RUN + "garch@2").err())
                .contains("Choose from: garch@1.2.0, garch@" + builtIn + ", garch@1.3.0");

        Output contest = quantail.run(RUN + "garch,garch@1.3.0,garch@" + builtIn + ":2:1")
                .succeeded();
        assertThat(contest.results())
                .extracting(row -> row.at("/bundles/model/version").asText())
                .containsExactly("1.2.0", "1.3.0", builtIn);
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(champion)));
        assertThat(contest.results().get(0).at("/bundles/model/sha256").asText())
                .isEqualTo(digest);
        assertThat(contest.json().get("components"))
                .isNotEmpty()
                .allMatch(component -> component.get("sha256").asText().length() == 64);
        assertServes("garch@" + digest.substring(0, 8), 0.9);
    }

    @Test
    void aFileIsTakenWhenItIsWholeAndABadSuccessorChangesNothing() throws Exception {
        byte[] bytes = Files.readAllBytes(PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("ewma.jar")));
        Files.write(watched("ewma.jar"), Arrays.copyOf(bytes, 500));
        Embedded.eventually(
                "a stalled copy is reported",
                () -> quantail.run("deployments").out().contains("truncated"));
        Files.write(watched("ewma.jar"), Arrays.copyOfRange(bytes, 500, bytes.length), StandardOpenOption.APPEND);
        Embedded.eventually("the whole jar serves", () -> serves("ewma", 0.9));

        PluginJar.ewma("1.0.0", 0.8).to(watched("ewma.jar"));
        Embedded.eventually("the rebuilt jar serves", () -> serves("ewma", 0.8));
        PluginJar.ewma("1.1.0", 0.7, "looks ahead").to(watched("ewma.jar"));
        Embedded.eventually(
                "every run is warned",
                () -> quantail.run(RUN + "ewma").err().contains("ewma.jar in the deploy folder is kept out"));
        restart();
        assertServes("ewma", 0.8);
        Files.delete(watched("ewma.jar"));
        Embedded.eventually(
                "the warning ends", () -> quantail.run(RUN + "ewma").err().isEmpty());
        assertServes("ewma", 0.8);

        PluginJar.ewma("1.2.0", 0.7).to(watched("ewma.jar"));
        Embedded.eventually("a good jar serves", () -> serves("ewma", 0.7));
        Files.delete(watched("ewma.jar"));
        Embedded.eventually(
                "removing its file undeploys it",
                () -> quantail.run(RUN + "ewma").exitCode() == 2);
    }

    @Test
    void twoFilesStandSideBySideAndARollbackLasts() throws Exception {
        PluginJar.ewma("1.0.0", 0.9).to(watched("old.jar"));
        restart();
        assertServes("ewma", 0.9);
        PluginJar.ewma("2.0.0", 0.8).to(watched("new.jar"));
        Embedded.eventually("the higher version serves", () -> serves("ewma", 0.8));
        assertServes("ewma@1.0.0", 0.9);
        quantail.run("rollback").succeeded();
        restart();
        assertServes("ewma", 0.9);
        assertThat(watched("retired")).isDirectoryContaining("glob:**-new.jar");
    }

    @Test
    void aPluginWaitsForItsLibraryAndThenKeepsIt() throws Exception {
        PluginJar.ewma("1.0.0", 0.9)
                .header("Import-Package", PluginJar.API + ",com.acme.maths")
                .to(watched("a.jar"));
        Embedded.eventually(
                "the cause is given", () -> quantail.run("deployments").out().contains("com.acme.maths"));
        PluginJar.library("com.acme.maths", "1.0.0").to(watched("z.jar"));
        Embedded.eventually("the plugin serves", () -> serves("ewma", 0.9));
        assertThat(quantail.run("undeploy com.acme.maths").err()).contains("in use by " + PluginJar.NAME);
        deploy(PluginJar.library("com.acme.maths", "1.1.0"), "").succeeded();
        restart();
        assertServes("ewma", 0.9);
        assertThat(quantail.run("undeploy com.acme.maths@1.0.0").err()).contains("in use by");
        quantail.run("undeploy ewma").succeeded();
        quantail.run("rollback").succeeded();
        assertThat(quantail.run("undeploy com.acme.maths@1.0.0").err()).contains("in use by");
        quantail.run("undeploy com.acme.maths@1.1.0").succeeded();
    }

    @Test
    void aBundleThatImportsItsOwnPackageDoesNotRunItsPredecessor() throws Exception {
        String own = Ewma.class.getPackageName();
        for (double lambda : new double[] {0.9, 0.8}) {
            deploy(
                            PluginJar.ewma("1.0.0", lambda)
                                    .header("Export-Package", own)
                                    .header("Import-Package", PluginJar.API + "," + own),
                            "")
                    .succeeded();
            assertServes("ewma", lambda);
        }
    }

    @Test
    void aRunningProcessSeesWhatAnotherDeploys() throws Exception {
        Processes.run(
                        folder,
                        Map.of("QUANTAIL_CONF", folder.resolve("conf").toString()),
                        Places.HOME.resolve("bin/quantail"),
                        "deploy",
                        PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("ewma.jar")))
                .succeeded();
        Embedded.eventually("it serves here too", () -> serves("ewma", 0.9));
    }

    /** The fixture's jars were built against the first API, and are never rebuilt. */
    @Test
    void aStoreOfFormatOneOpensWhole() throws Exception {
        Path store = Files.createDirectories(watched(".store"));
        try (Stream<Path> files =
                Files.list(Places.ROOT.resolve("distribution/itests/src/test/resources/formats/deploy-1"))) {
            for (Path file : files.toList()) {
                Files.copy(file, store.resolve(file.getFileName()));
            }
        }
        restart();
        assertServes("ewma", 0.8);
        assertServes("ewma@1.2.0", 0.7);
        quantail.run("rollback").succeeded();
        quantail.run("rollback").succeeded();
        assertServes("ewma", 0.9);
    }

    @Test
    void aDamagedLedgerStopsCommandsRatherThanLetAnotherModelServe() throws Exception {
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        Path ledger = watched(".store/ledger.properties");
        Files.writeString(ledger, Files.readString(ledger).replaceFirst("active.*\n", ""));
        restart();
        assertThat(quantail.run(RUN + "garch").err())
                .contains("ledger.properties cannot be read: some of its lines are missing");
    }

    @Test
    void aChallengerIsNeverMistakenForTheChampion() throws Exception {
        Path champion = PluginJar.ewma("1.0.0", 0.9).to(folder.resolve("champion.jar"));
        Path challenger = PluginJar.ewma("1.0.0", 0.8).to(folder.resolve("challenger.jar"));
        quantail.run("deploy {}", champion).succeeded();
        assertThat(quantail.run("deploy {} --challenger", champion).err()).contains("its own challenger");
        quantail.run("deploy {} --challenger", challenger).succeeded();
        String name = "ewma@" + Digests.sha256(challenger).substring(0, 12);
        assertThat(quantail.run("components").out()).contains(name);
        assertThat(quantail.run(RUN + "ewma@1.0.0").err()).contains("fits several bundles", name);
        assertThat(quantail.run("undeploy ewma@1.0.0").err()).contains("fits several builds");
        assertServes(name, 0.8);
        assertServes("ewma", 0.9);
    }
}
