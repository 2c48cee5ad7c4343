package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models whose variance is not a sum of squares, and the days on which they could go wrong. */
class NonlinearModelsTest {
    private static final String RECENT = " SAMPLE --from 2016-01-01 ";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "aparch > alpha1=0.09,gamma1=0.6,delta=1.3 > alpha1=0.09,gamma1=0.6,shift=0,lambda=1.3,delta=1.3",
                "aparch > alpha1=0.09,gamma1=1,delta=0.6 > alpha1=0.09,gamma1=1,shift=0,lambda=0.6,delta=0.6",
                "gjr > alpha1=0.02,gamma1=0.16 > alpha1=0.08,gamma1=0.5,shift=0,lambda=2,delta=2"
            })
    void fgarchReproducesItsSpecialCases(String model, String own, String family) {
        String common = RECENT + "--fix mu=0.03,omega=0.03,beta1=0.87,nu=6,";
        for (String[] figure : new String[][] {
            {"fit --tests none", "/loglik"},
            {"fit --tests none", "/persistence"},
            {"forecast --alpha 0.01 --side long", "/var"}
        }) {
            assertThat(Quantail.number(Quantail.result(figure[0] + common + family + " --model fgarch"), figure[1]))
                    .isCloseTo(
                            Quantail.number(Quantail.result(figure[0] + common + own + " --model " + model), figure[1]),
                            within(1e-8));
        }
    }

    /** NAGARCH as the template of new-plugin has it. That starts at s², which is long forgotten by the last day. */
    @Test
    void fgarchReproducesNagarchEvenAtAShiftThatIsNotSearched() throws IOException {
        double[] returns = Places.lastReturns(1000);
        double variance = Arrays.stream(returns).map(r -> r * r).average().orElseThrow();
        for (double r : returns) {
            variance = 0.03 + 0.04 * Math.pow(r - 2.5 * Math.sqrt(variance), 2) + 0.68 * variance;
        }
        JsonNode forecast = Quantail.result(
                "forecast {} --returns percent --mean zero --model fgarch --dist normal --alpha 0.01 --side long"
                        + " --fix omega=0.03,alpha1=0.04,beta1=0.68,gamma1=0,shift=2.5,lambda=2,delta=2",
                Places.writeReturns(folder.resolve("r.csv"), returns));
        assertThat(Quantail.number(forecast, "/sigma")).isCloseTo(Math.sqrt(variance), within(1e-9));
    }

    @Test
    void regimesHaveColumnsOnlyWhereAModelHasThem() {
        Path file = folder.resolve("volatility.csv");
        Quantail.run("fit" + RECENT + "--model garch --tests none --volatility {}", file)
                .succeeded();
        assertThat(Places.rows(file).get(0)).hasSize(9);
        Quantail.run("fit" + RECENT + "--model garch,msgarch --tests none --volatility {}", file)
                .succeeded();
        assertThat(Places.rows(file)).allSatisfy(row -> {
            for (String view : List.of("predicted", "filtered", "smoothed")) {
                if (row.get("model").equals("garch")) {
                    assertThat(row.get("regime_2_" + view)).isEmpty();
                } else {
                    assertThat(Places.number(row, "regime_1_" + view) + Places.number(row, "regime_2_" + view))
                            .isCloseTo(1, within(1e-12));
                }
            }
        });
    }

    /** The likelihood has no maximum: the last shock but one can take the variance to nothing. */
    @Test
    void egarchStopsAtTheEdgeOfStabilityAndNamesTheDate() {
        Output output = Quantail.run(
                        "fit {} --model egarch,fiegarch --dist t,skewt --tests none --format json",
                        Places.external("reported/egarch-100-days.csv"))
                .succeeded();
        assertThat(output.results()).hasSize(4).allSatisfy(fit -> {
            assertThat(fit.get("converged").booleanValue()).isTrue();
            assertThat(Quantail.number(fit, "/loglik")).isLessThan(-55);
        });
        assertThat(output.err()).contains("egarch t: the filter reaches the edge of stability on 2022-01-03");
    }

    @ParameterizedTest
    @CsvSource({"-15, 1", "15, 20"})
    void aBacktestSurvivesABrokenPeg(double move, int refit) throws IOException {
        RandomGenerator random = new SplittableRandom(2);
        List<String> lines = new ArrayList<>(List.of("date,return"));
        double variance = 0.0025;
        for (int t = 0; t < 660; t++) {
            double calm = Math.sqrt(variance) * random.nextGaussian();
            variance = 0.000075 + 0.1 * calm * calm + 0.87 * variance;
            lines.add(LocalDate.of(2020, 1, 1).plusDays(t) + "," + (t < 610 ? calm : t == 610 ? move : 12 * calm));
        }
        Path daily = folder.resolve("daily.csv");
        Output output = Quantail.run(
                        "backtest {} --returns percent --model egarch,gas --dist normal,t --window 600 --refit {}"
                                + " --alpha 0.01 --side long --tests none --forecasts {}",
                        Files.write(folder.resolve("peg.csv"), lines),
                        refit,
                        daily)
                .succeeded();
        assertThat(Places.rows(daily))
                .hasSize(4 * 60)
                .allSatisfy(row -> assertThat(Places.number(row, "sigma")).isBetween(0.01, 20.0));
        assertThat(output.err()).contains("edge of stability on 2021-09-02").doesNotContain("day #");
    }
}
