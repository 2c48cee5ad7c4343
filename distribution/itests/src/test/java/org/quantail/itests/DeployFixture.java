package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.quantail.itests.plugins.Ewma;

/** A Quantail of each test's own, with an empty deploy folder. */
abstract class DeployFixture {
    static final String RUN = "backtest SAMPLE --mean zero --dist normal --alpha 0.01 --side long --test 5 --window "
            + Ewma.TRIGGER + " --format json --model ";

    @TempDir
    Path folder;

    Embedded quantail;

    void restart(String... settings) throws Exception {
        stop();
        quantail = new Embedded(Embedded.conf(folder, settings));
    }

    @AfterEach
    void stop() throws Exception {
        if (quantail != null) {
            quantail.close();
        }
    }

    Output deploy(PluginJar jar, String options) throws IOException {
        return quantail.run("deploy {}" + options, jar.to(Files.createTempFile(folder, "plugin", ".jar")));
    }

    Path watched(String name) {
        return folder.resolve("deploy").resolve(name);
    }

    /** Tells whether a model's name gives the forecasts of the built-in EWMA at a lambda. */
    boolean serves(String model, double lambda) {
        Output output = quantail.run(RUN + model + ",riskmetrics:" + lambda);
        List<JsonNode> rows = output.exitCode() == 0 ? output.results() : List.of();
        return !rows.isEmpty()
                && Math.abs(Quantail.number(rows.get(0), "/average_var") - Quantail.number(rows.get(1), "/average_var"))
                        < 1e-10;
    }

    void assertServes(String model, double lambda) {
        assertThat(serves(model, lambda))
                .as(
                        "%s is EWMA at %s; deployed: %s",
                        model, lambda, quantail.run("deployments").out())
                .isTrue();
    }

    long copiesLoaded() {
        return Arrays.stream(quantail.context().getBundles())
                .filter(bundle -> PluginJar.NAME.equals(bundle.getSymbolicName()))
                .count();
    }
}
