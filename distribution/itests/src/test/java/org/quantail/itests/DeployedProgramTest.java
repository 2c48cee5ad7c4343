package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quantail.itests.plugins.EarlyCaller;
import org.quantail.itests.plugins.WaitingCaller;

/** A deployed bundle may be a program, which makes requests from the moment that it starts. */
class DeployedProgramTest extends DeployFixture {
    private static final String LOADING = "deployed plugins are still loading";

    private static PluginJar program() throws Exception {
        return PluginJar.program(
                EarlyCaller.class, "org.osgi.framework,org.quantail.catalog,org.quantail.support.platform");
    }

    private static PluginJar later() throws Exception {
        return PluginJar.ewma("1.0.0", 0.8)
                .header("Bundle-SymbolicName", "com.acme.later")
                .describedWith("\"ewma\"", "\"later\"");
    }

    @BeforeEach
    void forget() {
        List.of("early.activation", "early.thread").forEach(System::clearProperty);
    }

    private void assertSaw(String atActivation, String onItsThread) throws InterruptedException {
        Embedded.eventually("its thread has looked", () -> System.getProperty("early.thread") != null);
        assertThat(System.getProperty("early.activation")).startsWith("[ewma] ").contains(atActivation);
        assertThat(System.getProperty("early.thread")).isEqualTo(onItsThread);
        assertThat(quantail.run("deployments").succeeded().out()).containsPattern("com.acme.program .* deployed");
        assertThat(System.getProperty("early.running")).isNotNull();
        forget();
    }

    @Test
    void itRunsWhenAdmittedAndAtEachStartUntilItIsUndeployed() throws Exception {
        restart();
        deploy(PluginJar.ewma("1.0.0", 0.9), "").succeeded();
        deploy(program(), "").succeeded();
        assertSaw("[ewma] []", "[ewma] []");
        deploy(later(), "").succeeded();

        restart();
        assertThat(quantail.run("components").succeeded().err()).doesNotContain("loading");
        assertSaw(LOADING, "[ewma, later] []");
        quantail.run("undeploy com.acme.program").succeeded();
        Embedded.eventually("it has stopped", () -> System.getProperty("early.running") == null);
    }

    @Test
    void itsRequestsCannotDeadlockOrGetABuiltInModelForOneThatHasYetToLoad() throws Exception {
        System.setProperty("waiting.file", Places.SAMPLE.toString());
        restart();
        deploy(
                        PluginJar.program(
                                WaitingCaller.class,
                                "org.osgi.framework,org.quantail.api.service,org.quantail.api.result"),
                        "")
                .succeeded();
        assertThat(System.clearProperty("waiting.failures")).isEqualTo("[]\n[]");
        deploy(PluginJar.ewma("1.0.0", 0.9).describedWith("\"ewma\"", "\"garch\""), "")
                .succeeded();

        restart();
        assertThat(quantail.run("components").succeeded().err()).isEmpty();
        assertThat(System.clearProperty("waiting.failures").lines())
                .hasSize(2)
                .allMatch(line -> line.contains("the model garch cannot be used") && line.contains("yet to load"));
    }

    @Test
    void itMayBeAdmittedFromTheFolderDuringTheFirstLoad() throws Exception {
        Files.createDirectories(folder.resolve("deploy"));
        PluginJar.ewma("1.0.0", 0.9).to(watched("a.jar"));
        program().to(watched("b.jar"));
        later().to(watched("c.jar"));
        restart();
        quantail.run("components").succeeded();
        assertSaw(LOADING, "[ewma, later] []");
    }
}
