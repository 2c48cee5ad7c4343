package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quantail.itests.Quantail.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stochastic volatility as users meet it. */
class StochasticVolatilityTest {
    private static final String WINDOW = "SAMPLE --from 2008-05-14 --to 2011-07-15 --mean zero";
    private static final String TRUTH = "scale=1.2,phi=0.96,sigma_eta=0.25";

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> bothEstimatorsReachTheReferenceOptima() {
        return Places.reference("sv-optima.csv").stream()
                .flatMap(row -> Stream.of("sv", "sv:estimator=grid")
                        .map(model -> DynamicTest.dynamicTest(model + " " + row, () -> {
                            JsonNode fit = Quantail.result(
                                    "fit SAMPLE --tests none --mean zero --from " + row.get("from") + " --to "
                                            + row.get("to") + " --dist " + row.get("dist") + " --model " + model);
                            boolean eis = model.equals("sv");
                            double tolerance = !eis ? 0.01 : row.get("n").equals("800") ? 0.1 : 0.3;
                            assertThat(fit.get("converged").booleanValue()).isTrue();
                            assertThat(number(fit, "/loglik"))
                                    .isCloseTo(Double.parseDouble(row.get("loglik")), within(tolerance));
                            assertThat(fit.get("loglik_mc_error").isNumber()).isEqualTo(eis);
                            if (eis) {
                                assertThat(number(fit, "/loglik_simulated"))
                                        .isCloseTo(number(fit, "/loglik"), within(3 * number(fit, "/loglik_mc_error")));
                            }
                        })));
    }

    /** Writes returns that owe nothing to the product's own simulation. */
    private Path simulated(int days, double rho) throws IOException {
        Random random = new Random(5);
        StringBuilder text = new StringBuilder("return\n");
        double h = 0;
        for (int t = 0; t < days; t++) {
            double z = random.nextGaussian();
            text.append(1.2 * Math.exp(h / 2) * z).append('\n');
            h = 0.96 * h + 0.25 * (rho * z + Math.sqrt(1 - rho * rho) * random.nextGaussian());
        }
        return Files.writeString(folder.resolve("returns.csv"), text);
    }

    private static List<JsonNode> run(String command, Path file, String options) {
        return Quantail.results(command + " " + file + " --returns percent --mean zero --dist normal " + options);
    }

    @Test
    void parametersAreRecoveredAndTheResidualsAreNormal() throws IOException {
        List<JsonNode> fits = run("fit", simulated(5000, -0.6), "--model sv,sv-leverage --tests jarque-bera");
        JsonNode fit = fits.get(1);
        Map.of("scale", 1.2, "phi", 0.96, "sigma_eta", 0.25, "rho", -0.6).forEach((name, truth) -> {
            double error = number(fit, "/parameters/" + name + "/se");
            assertThat(error).isLessThan(0.1 * Math.abs(truth));
            assertThat(number(fit, "/parameters/" + name + "/se_opg")).isCloseTo(error, withinPercentage(20));
            assertThat(number(fit, "/parameters/" + name + "/estimate")).isCloseTo(truth, within(3 * error));
        });
        assertThat(number(fit, "/tests/jarque-bera/p_value")).isGreaterThan(0.01);
        assertThat(number(fit, "/nested/0/p_value")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"sv, 0", "sv-leverage, -0.6"})
    void onePercentVarIsExceededOnOnePercentOfDays(String model, double rho) throws IOException {
        String options = "--model " + model + " --alpha 0.01 --window 2000 --test 10000 --refit 2500";
        assertThat(run("backtest", simulated(12_000, rho), options))
                .hasSize(2)
                .allSatisfy(side -> assertThat(number(side, "/exceedances")).isBetween(74.0, 127.0));
    }

    /** The count's standard deviation is 12: that of 10,000 days, and that of a quantile from 20,000. */
    @Test
    void methodsOnResidualsCoverOnePercentWithoutClusters() throws IOException {
        String options = "--model sv --fix " + TRUTH + " --method fhs,evt --alpha 0.01 --tests independence"
                + " --window 20000 --test 10000 --refit 10000";
        assertThat(run("backtest", simulated(30_000, 0), options)).hasSize(4).allSatisfy(side -> {
            assertThat(number(side, "/exceedances")).isBetween(68.0, 132.0);
            assertThat(number(side, "/tests/independence/p_value")).isGreaterThan(0.005);
        });
    }

    /** If the state were drawn as well as the residuals, the tail would be fatter than the model's own. */
    @Test
    void resampledResidualsCountTheVolatilityOfVolatilityOnce() throws IOException {
        List<JsonNode> risks = run(
                "forecast",
                simulated(20_000, 0),
                "--model sv --fix " + TRUTH + " --method parametric,fhs --horizon 2 --alpha 0.01 --side long");
        assertThat(number(risks.get(1), "/es")).isCloseTo(number(risks.get(0), "/es"), withinPercentage(5));
    }

    @Test
    void simulatedPathsStartFromTheStationaryLaw() {
        List<JsonNode> days =
                Quantail.results("simulate --mean zero --dist normal --model sv --fix " + TRUTH + " --days 20000");
        double[] sums = new double[2];
        for (JsonNode day : days) {
            sums[0] += Math.log(Math.abs(number(day, "/return"))) / days.size();
            sums[1] += Math.pow(number(day, "/return") / number(day, "/sigma"), 2) / days.size();
        }
        // E ln|z| is -0.6352 for the normal.
        assertThat(sums[0]).isCloseTo(Math.log(1.2) - 0.6352, within(0.07));
        assertThat(sums[1]).isCloseTo(1, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dist skewt", "--dist sged", "--dist jsu", "--dist nig"})
    void everyDistributionGivesBothEstimatorsOneMaximum(String options) {
        List<JsonNode> fits = Quantail.results(
                "fit SAMPLE --from 2018-01-01 --tests none --mean arma:1:0" + " --model sv,sv:grid " + options);
        assertThat(fits).allMatch(fit -> fit.get("converged").booleanValue());
        assertThat(number(fits.get(0), "/loglik")).isCloseTo(number(fits.get(1), "/loglik"), within(0.1));
    }

    @Test
    void volatilitiesAreWrittenForEveryModel() throws IOException {
        Path file = folder.resolve("volatility.csv");
        Quantail.results("fit " + WINDOW + " --tests none --model sv,garch --volatility " + file);
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(1601).startsWith("date,series,mean,model,dist,return,predicted,filtered,smoothed");
        String[] first = lines.get(1).split(",", -1);
        String[] last = lines.get(800).split(",", -1);
        String[] garch = lines.get(1000).split(",", -1);
        assertThat(first).startsWith("2008-05-14", "sp500", "zero", "sv", "t").doesNotHaveDuplicates();
        assertThat(Double.parseDouble(last[8])).isCloseTo(Double.parseDouble(last[7]), within(1e-12));
        assertThat(garch).endsWith(garch[6], garch[6]);

        Path prices = simulated(100, 0);
        Output refused = Quantail.run("fit " + prices + " --returns percent --volatility " + prices);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(Files.readAllLines(prices)).hasSize(101);
    }
}
