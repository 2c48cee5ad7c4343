package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin that passes admission, and then fails on real data. */
class RunFailuresTest extends DeployFixture {
    @ParameterizedTest
    @CsvSource({"throws later, out of cheese", "NaN later, not a finite number", "hangs later, no answer for 3 s"})
    void failsOnlyItsOwnRows(String fault, String cause) throws Exception {
        restart("plugin.timeout = 3");
        deploy(PluginJar.ewma("1.0.0", 0.9, fault), "").succeeded();
        Output output = quantail.run(RUN.replace("--test 5", "--test 500") + "ewma,riskmetrics --method parametric,hs");
        assertThat(output.exitCode()).isEqualTo(3);
        assertThat(output.err()).contains(PluginJar.NAME + " 1.0.0", cause);
        assertThat(output.results())
                .extracting(row -> row.get("model").asText() + " " + row.has("error"))
                .containsExactly("ewma true", "riskmetrics false", "null false");
    }

    private FutureTask<Output> hangingRun(double lambda, AtomicReference<Thread> runner) throws Exception {
        restart();
        deploy(PluginJar.ewma("1.0.0", lambda, "hangs later"), "").succeeded();
        FutureTask<Output> run = new FutureTask<>(() -> quantail.run(RUN + "ewma"));
        runner.set(new Thread(run));
        runner.get().start();
        Embedded.eventually("the run is in the plugin", () -> System.getProperty("ewma.hanging." + lambda) != null);
        return run;
    }

    @Test
    void runningWorkFinishesOnTheOldVersionWhichIsThenUnloaded() throws Exception {
        FutureTask<Output> run = hangingRun(0.91, new AtomicReference<>());
        deploy(PluginJar.ewma("2.0.0", 0.8), "").succeeded();
        assertServes("ewma", 0.8);
        assertThat(copiesLoaded()).isEqualTo(2);
        System.setProperty("ewma.release.0.91", "yes");
        assertThat(run.get()
                        .succeeded()
                        .results()
                        .get(0)
                        .at("/bundles/model/version")
                        .asText())
                .isEqualTo("1.0.0");
        Embedded.eventually("the old version is unloaded", () -> copiesLoaded() == 1);
    }

    @Test
    void anInterruptCancelsARunAndLeavesTheProcessWorking() throws Exception {
        AtomicReference<Thread> runner = new AtomicReference<>();
        FutureTask<Output> run = hangingRun(0.92, runner);
        runner.get().interrupt();
        assertThat(run.get()).isEqualTo(new Output(1, "", "error: cancelled." + System.lineSeparator()));
        assertServes("riskmetrics", 0.94);
    }
}
