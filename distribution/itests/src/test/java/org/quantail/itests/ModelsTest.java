package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that have no reference row, checked by nesting and by independent values; and what extends every model. */
class ModelsTest {
    private static final String RECENT = " SAMPLE --from 2014-01-01 --tests none";

    @TempDir
    private Path folder;

    private static double logLikelihood(String options) {
        return Quantail.number(Quantail.result("fit " + options), "/loglik");
    }

    private static double estimate(JsonNode fit, String name) {
        return Quantail.number(fit, "/parameters/" + name + "/estimate");
    }

    private static void recovers(JsonNode fit, Map<String, Double> truth) {
        truth.forEach((name, value) -> assertThat(estimate(fit, name))
                .as(name)
                .isCloseTo(value, within(3.5 * Quantail.number(fit, "/parameters/" + name + "/se"))));
    }

    /** With delta 2, alpha·(1 ∓ gamma)² are GJR's two weights: 0.08·0.25 and 0.08·2.25. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "fiaparch --fix gamma1=0,delta=2,omega=0.03,phi1=0.1,d=0.55,beta1=0.58 > figarch --fix omega=0.03,phi1=0.1,d=0.55,beta1=0.58",
                "hygarch --fix amplitude=1,omega=0.03,phi1=0.1,d=0.55,beta1=0.58 > figarch --fix omega=0.03,phi1=0.1,d=0.55,beta1=0.58",
                "aparch --fix omega=0.02,alpha1=0.08,gamma1=0.5,beta1=0.87,delta=2 > gjr --fix omega=0.02,alpha1=0.02,gamma1=0.16,beta1=0.87",
                "igarch:1:2 --fix omega=0.02,alpha1=0.1,beta1=0.5 > garch:1:2 --fix omega=0.02,alpha1=0.1,beta1=0.5,beta2=0.4",
                "egarch:2:2 --fix alpha2=0,gamma2=0,beta2=0 > egarch",
                "garch --mean arfima:1:0 --fix mean_d=0 > garch --mean arma:1:0",
                "garch --mean arima:1:0:0 > garch --mean arma:1:0",
                "gjr --in-mean variance --fix in_mean=0 > gjr"
            })
    void aSpecialCaseIsTheSimplerModel(String general, String simple) {
        assertThat(logLikelihood(RECENT + " --model " + general))
                .isCloseTo(logLikelihood(RECENT + " --model " + simple), within(1e-5));
    }

    /** NumPy's values. The exact ones are a multivariate normal density, with autocovariances from the spectrum by quadrature. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "--model cgarch --fix mu=0.05,omega=0.01,rho=0.99,phi=0.04,alpha1=0.08,beta1=0.85 > -6983.444748",
                "--in-mean sigma --fix mu=0.02,in_mean=0.05,omega=0.02,alpha1=0.12,beta1=0.86 > -6990.740880",
                "--from 2019-07-03 --model homoskedastic --mean arfima:1:1:exact=true --fix mu=0.05,omega=2.5,mean_d=0.3,ar1=0.5,ma1=-0.2 > -627.095951",
                "--from 2019-07-03 --model homoskedastic --mean arfima:1:1:exact=true --fix mu=0.05,omega=2.5,mean_d=-0.25,ar1=-0.6,ma1=0.3 > -478.596274"
            })
    void matchesAnIndependentLikelihood(String options, double expected) {
        assertThat(logLikelihood("SAMPLE --tests none --dist normal " + options))
                .isCloseTo(expected, within(1e-5));
    }

    @Test
    void theAveragesAreWhatTheySay() {
        List<JsonNode> rows = Quantail.results(
                "forecast SAMPLE --mean zero --dist normal --model historical-average,moving-average:20,random-walk --alpha 0.01 --side long");
        assertThat(rows.stream()
                        .mapToDouble(row -> Quantail.number(row, "/sigma"))
                        .toArray())
                .containsExactly(
                        IntStream.of(5104, 20, 1)
                                .mapToDouble(days -> Math.sqrt(Arrays.stream(Places.lastReturns(days))
                                        .map(r -> r * r)
                                        .average()
                                        .orElseThrow()))
                                .toArray(),
                        within(1e-9));
        // SciPy's minimum of the squared error.
        assertThat(estimate(Quantail.result("fit SAMPLE --model smoothing --tests none"), "lambda"))
                .isCloseTo(0.8417222, within(1e-6));
    }

    @Test
    void arimaPredictsFromTheDifferences() {
        double[] last = Places.lastReturns(2);
        JsonNode row = Quantail.result(
                "forecast SAMPLE --mean arima:1:1:0 --model homoskedastic --dist normal --fix mu=0,ar1=0.5,omega=1 --alpha 0.05 --side short");
        assertThat(Quantail.number(row, "/var"))
                .isCloseTo(last[1] + 0.5 * (last[1] - last[0]) + 1.644853627, within(1e-8));
    }

    @Test
    void longMemoryInBothMomentsIsRecoveredFromSimulate() throws IOException {
        String model = " --mean arfima:0:0 --model figarch:0:1 --dist t";
        String simulate = "simulate" + model
                + " --fix mu=0.1,mean_d=0.2,omega=0.05,d=0.45,beta1=0.3,nu=7 --days 4000 --format csv";
        String csv = Quantail.run(simulate).succeeded().out();
        assertThat(Quantail.run(simulate).out())
                .isEqualTo(csv)
                .isNotEqualTo(Quantail.run(simulate + " --seed 2").out());
        recovers(
                Quantail.result(
                        "fit {} --returns percent --tests none" + model,
                        Files.writeString(folder.resolve("simulated.csv"), csv)),
                Map.of("mean_d", 0.2, "d", 0.45, "beta1", 0.3, "nu", 7.0));
    }

    /** The mean follows today's first column, and the log of the variance yesterday's second, which is in large units. */
    private Path withRegressors(int changedRow) throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        List<String> lines = new ArrayList<>(List.of("return,dummy,volume"));
        double volume = 0;
        double variance = 1;
        for (int t = 0; t < 2000; t++) {
            double shock = Math.sqrt(variance) * random.nextGaussian();
            int dummy = t % 5 == 0 ? 1 : 0;
            double value = 0.4 * dummy + Math.exp(3e-7 * volume / 2) * shock;
            variance = 0.1 + 0.1 * shock * shock + 0.8 * variance;
            volume = 1e6 * random.nextGaussian();
            lines.add(value + "," + dummy + "," + (t == changedRow ? 5e6 : volume));
        }
        return Files.write(folder.resolve("regressors.csv"), lines);
    }

    @Test
    void regressorsAreRecoveredAndALaggedOneDoesNotLookAhead() throws IOException {
        String model = " {} --returns percent --dist normal --mean-regressors dummy --variance-regressors volume:1";
        JsonNode fit = Quantail.result("fit" + model, withRegressors(-1));
        recovers(fit, Map.of("x_dummy", 0.4, "v_volume_lag1", 3e-7, "alpha1", 0.1));
        assertThat(Quantail.run("forecast" + model, withRegressors(-1)).err()).contains("Add --next dummy=VALUE");
        ToDoubleFunction<String> forecast = next -> Quantail.number(
                Quantail.result("forecast" + model + " --next " + next, folder.resolve("regressors.csv")), "/var");
        assertThat(forecast.applyAsDouble("dummy=0") - forecast.applyAsDouble("dummy=1"))
                .isCloseTo(estimate(fit, "x_dummy"), within(1e-9));

        String backtest = "backtest" + model + " --test 10 --refit 4";
        JsonNode before = Quantail.result(backtest, withRegressors(-1));
        assertThat(Quantail.result(backtest, withRegressors(1999))).isEqualTo(before);
        assertThat(Quantail.result(backtest, withRegressors(1998))).isNotEqualTo(before);
        assertThat(Quantail.run(backtest, withRegressors(-1)).err()).contains("uses that same day's dummy");
    }

    @Test
    void stationarityIsImposedOnRequest() {
        String crisis = "fit SAMPLE --from 2008-05-14 --to 2011-07-15 --tests none --format json";
        Output free = Quantail.run(crisis).succeeded();
        assertThat(free.err()).contains("persistence is 1.0024");
        assertThat(free.results().get(0).get("half_life").isNull()).isTrue();
        JsonNode held =
                Quantail.run(crisis + " --stationary").succeeded().results().get(0);
        assertThat(Quantail.number(held, "/persistence")).isStrictlyBetween(0.9999, 1.0);
        assertThat(Quantail.number(held, "/loglik"))
                .isCloseTo(
                        logLikelihood("SAMPLE --from 2008-05-14 --to 2011-07-15 --model igarch --tests none"),
                        within(1e-3));
        assertThat(Quantail.run("fit SAMPLE --model igarch,figarch --stationary")
                        .err())
                .contains("igarch t: no parameters", "figarch t: no parameters", "persistence is below 1");
        assertThat(Quantail.result("fit" + RECENT + " --model figarch")
                        .get("long_run_volatility")
                        .isNull())
                .isTrue();
        assertThat(Quantail.run("simulate --fix mu=0,omega=0.02,alpha1=0.2,beta1=0.9,nu=6")
                        .succeeded()
                        .err())
                .contains("persistence is 1.1000");
    }

    @Test
    void targetingSetsTheLongRunLevelToTheSamples() {
        double deviation = Quantail.number(Quantail.result("describe" + RECENT), "/statistics/sd");
        assertThat(Quantail.results(
                        "fit" + RECENT + " --model garch,gjr,tgarch,egarch,cgarch --dist skewt --variance-targeting"))
                .hasSize(5)
                .allSatisfy(fit -> {
                    assertThat(fit.get("converged").booleanValue()).isTrue();
                    assertThat(Quantail.number(fit, "/long_run_volatility")).isCloseTo(deviation, within(1e-8));
                });
        JsonNode garch = Quantail.result("fit" + RECENT + " --variance-targeting");
        double persistence = estimate(garch, "alpha1") + estimate(garch, "beta1");
        assertThat(estimate(garch, "omega")).isCloseTo(deviation * deviation * (1 - persistence), within(1e-10));
        assertThat(Math.pow(persistence, Quantail.number(garch, "/half_life"))).isCloseTo(0.5, within(1e-10));
    }

    /** The reference optima are -6873.5403 for garch:1:1 and -6865.5434 for garch:2:1. */
    @Test
    void nestedPairsAreTestedAndOrdersArePicked() {
        List<JsonNode> fits = Quantail.results("fit SAMPLE --model garch,garch:2:1,garch:2:2,egarch --tests none");
        assertThat(fits)
                .extracting(fit -> fit.get("nested").findValuesAsText("model"))
                .containsExactly(List.of(), List.of("garch"), List.of("garch:2:1"), List.of());
        assertThat(Quantail.number(fits.get(1), "/nested/0/statistic")).isCloseTo(15.9938, within(1e-3));
        assertThat(Quantail.number(fits.get(1), "/nested/0/p_value")).isCloseTo(6.355e-5, withinPercentage(0.1));

        assertThat(Quantail.result("fit" + RECENT + " --select bic --fix alpha2=0.05")
                        .at("/selection/candidates")
                        .findValuesAsText("model"))
                .containsExactly("garch:2:0", "garch:2:1", "garch:2:2");
        JsonNode picked = Quantail.result("fit SAMPLE --select bic --tests none");
        assertThat(picked.get("model").asText()).isEqualTo("garch:2:1");
        assertThat(picked.at("/selection/candidates"))
                .hasSize(6)
                .allMatch(candidate -> Quantail.number(candidate, "/bic") >= Quantail.number(picked, "/bic"));
    }

    @Test
    void diagnosticsTakeOptionsAndApplyWhereTheyShould() {
        JsonNode tests = Quantail.result("describe SAMPLE --tests ljung-box:20,adf:trend:lags=4")
                .get("tests");
        assertThat(Quantail.number(tests, "/ljung-box:20/statistic")).isCloseTo(180.1296507, withinPercentage(0.01));
        assertThat(Quantail.number(tests, "/adf:trend:lags=4/statistic"))
                .isCloseTo(-33.57715763, withinPercentage(0.01));
        assertThat(Quantail.result("fit SAMPLE").get("tests").properties())
                .hasSizeGreaterThan(12)
                .allMatch(test -> test.getValue().get("p_value").isNumber())
                .noneMatch(test -> test.getKey().equals("adf"));
        assertThat(Quantail.run("describe SAMPLE --tests nyblom").err()).contains("not a test of returns");
    }
}
