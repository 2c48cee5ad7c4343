package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.catalog.Digests;
import org.quantail.itests.plugins.Ewma;

/** A deployed plugin that cannot be had fails its own results. No other answers to its id. */
class MissingPluginsTest extends DeployFixture {
    private static final String FORECAST = "forecast SAMPLE --window 500 --alpha 0.01 --side long --format json ";
    private static final String BACKTEST = RUN + "riskmetrics ";

    private Path jar;

    private static PluginJar garch(String version, double lambda) throws IOException {
        return PluginJar.ewma(version, lambda).offering(Ewma.class, RecursiveVolatility.class, "garch");
    }

    @BeforeEach
    void deployAGarch() throws Exception {
        restart();
        jar = garch("2.0.0", 0.9).to(folder.resolve("garch.jar"));
        quantail.run("deploy {}", jar).succeeded();
    }

    private Path storedCopy() throws IOException {
        return watched(".store/" + Digests.sha256(jar) + ".jar");
    }

    private void editLedger(String pattern, String replacement) throws IOException {
        Path ledger = watched(".store/ledger.properties");
        Files.writeString(ledger, Files.readString(ledger).replaceAll(pattern, replacement));
    }

    private void assertOnlyGarchFails(String cause) {
        for (String command : List.of(FORECAST + "--model ", RUN, "fit SAMPLE --tests none --format json --model ")) {
            Output output = quantail.run(command + "garch,riskmetrics");
            assertThat(output.exitCode()).as(output.err()).isEqualTo(3);
            assertThat(output.results()).hasSize(2).allSatisfy(row -> {
                boolean garch = row.get("model").asText().equals("garch");
                assertThat(row.path("error").asText().contains(cause))
                        .as("%s", row)
                        .isEqualTo(garch);
            });
        }
    }

    @Test
    void itsRowsFailHoweverItIsLost() throws Exception {
        quantail.runWithInput("stop " + PluginJar.NAME, "shell").succeeded();
        assertOnlyGarchFails("it is stopped");

        restart();
        System.setProperty("ewma.unlicensed", "true");
        try {
            assertOnlyGarchFails("it did not start");
        } finally {
            System.clearProperty("ewma.unlicensed");
        }

        restart("trust.store = missing.pem");
        assertOnlyGarchFails("nothing may load");
        assertThat(quantail.run(FORECAST).exitCode()).isEqualTo(1);
        quantail.run(FORECAST + "--model garch@" + System.getProperty("quantail.version"))
                .succeeded();
        assertThat(quantail.run("simulate --fix mu=0,omega=0.02,alpha1=0.1,beta1=0.88,nu=6 --days 5")
                        .err())
                .startsWith("error: the model garch cannot be used");
        quantail.run(FORECAST + "--model garch,riskmetrics --out {}", folder.resolve("run"));
        JsonNode manifest = new Output(0, Files.readString(folder.resolve("run/manifest.json")), "").json();
        assertThat(manifest.get("warnings").get(0).asText()).contains("2.0.0 is deployed but not in use");

        Files.writeString(storedCopy(), "more", StandardOpenOption.APPEND);
        restart();
        assertOnlyGarchFails("has changed since it was admitted");
        Files.delete(storedCopy());
        restart();
        assertOnlyGarchFails("cannot be read");
        quantail.run("undeploy garch").succeeded();
        quantail.run(FORECAST).succeeded();
    }

    @Test
    void anOlderDeployedVersionDoesNotStandIn() throws Exception {
        garch("1.0.0", 0.8).header("Bundle-SymbolicName", "com.acme.older").to(watched("older.jar"));
        Files.delete(storedCopy());
        restart();
        assertServes("garch@1.0.0", 0.8);
        assertOnlyGarchFails("com.acme.ewma 2.0.0 is deployed but not in use");
    }

    @Test
    void underALedgerThatNamesNoPluginsTheJarTellsOrElseNothingServes() throws Exception {
        editLedger("plugins\\..*\n", "");
        restart("trust.store = missing.pem");
        assertOnlyGarchFails("nothing may load");
        Files.delete(storedCopy());
        restart();
        Output output = quantail.run(FORECAST + "--model riskmetrics");
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains("nothing serves until it loads or is undeployed");
        quantail.run("undeploy " + PluginJar.NAME).succeeded();
        quantail.run(FORECAST).succeeded();
    }

    @Test
    void soDoThoseOfEveryKindOfPlugin() throws Exception {
        Files.delete(storedCopy());
        editLedger(
                "(plugins\\.\\w+=).*",
                "$1mean:arma dist:ged method:hs correlation:ccc backtest:dq score:lopez diagnostic:bds");
        restart();
        Path book = Files.writeString(folder.resolve("book.csv"), "name,weight\na,0.5\nb,0.5\n");
        Path prices = Files.write(
                folder.resolve("prices.csv"),
                Stream.concat(
                                Stream.of("date,a,b"),
                                Places.rows(Places.SAMPLE).stream()
                                        .map(day ->
                                                String.join(",", day.get("date"), day.get("close"), day.get("high"))))
                        .toList());
        for (String command : List.of(
                FORECAST + "--mean zero,arma:1:1",
                FORECAST + "--dist t,ged",
                FORECAST + "--method parametric,hs:250",
                FORECAST.replace("SAMPLE", prices.toString()) + "--correlation ewma,ccc --weights " + book,
                BACKTEST + "--method parametric,hs",
                BACKTEST + "--tests kupiec,dq",
                BACKTEST + "--scores quantile-loss,lopez",
                BACKTEST + "--report " + folder.resolve("page.html"),
                "describe SAMPLE --tests jarque-bera,bds",
                "fit SAMPLE")) {
            Output output = quantail.run(command);
            assertThat(output.exitCode()).as(command + output.err()).isEqualTo(3);
            assertThat(output.err()).as(command).contains("cannot be used: com.acme.ewma 2.0.0 is deployed but");
        }
        assertThat(quantail.run("components").succeeded().out()).contains("hs@");

        // Nobody can ask it whether a file is of its kind.
        editLedger("(plugins\\.\\w+=).*", "$1format:vendor");
        restart();
        Output unread = quantail.run("describe SAMPLE");
        assertThat(unread.exitCode()).isEqualTo(2);
        assertThat(unread.err()).contains("the format vendor cannot be used");
    }
}
