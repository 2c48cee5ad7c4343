package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every method, on seeded returns with clusters and a heavy lower tail. */
class MethodPropertiesTest {
    private static final int DAYS = 830;
    private static final List<String> WITHOUT_MODEL =
            List.of("hs", "vcv", "brw", "gpd", "gpd:fraction=0.08", "caviar", "caviar:asymmetric");
    private static final List<String> WITH_MODEL = List.of(
            "parametric:4000",
            "monte-carlo:4000",
            "fhs:4000",
            "hhs:4000",
            "hhs:4000:true",
            "evt:paths=4000",
            "cornish-fisher:4000");
    // Nothing is estimated, so a method's own faults are not hidden in an optimiser's tolerance.
    private static final String MODEL = " --mean arma:1:0 --fix mu=0,ar1=0.1,omega=0.05,alpha1=0.1,beta1=0.85,nu=7";

    @TempDir
    private Path folder;

    static Stream<String> methods() {
        return Stream.concat(WITHOUT_MODEL.stream(), WITH_MODEL.stream());
    }

    private static double[] returns(long seed) {
        return returns(seed, DAYS);
    }

    private static double[] returns(long seed, int days) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] returns = new double[days];
        double variance = 1;
        for (int t = 0; t < days; t++) {
            double jump = random.nextDouble() < 0.1 ? random.nextExponential() : 0;
            returns[t] = Math.sqrt(variance) * (0.9 * random.nextGaussian() - jump + 0.1);
            variance = 0.05 + 0.1 * returns[t] * returns[t] + 0.85 * variance;
        }
        return returns;
    }

    private static String choosing(String method) {
        return " --returns percent --method " + method + (WITH_MODEL.stream().anyMatch(method::startsWith) ? MODEL : "")
                + " ";
    }

    private Path file(double[] returns) throws IOException {
        return Places.writeReturns(folder.resolve("r.csv"), returns);
    }

    private List<Map<String, String>> daily(String method, double[] returns, String options) throws IOException {
        Path forecasts = folder.resolve("forecasts.csv");
        Quantail.run("backtest {} --tests kupiec --forecasts {}" + choosing(method) + options, file(returns), forecasts)
                .succeeded();
        return Places.rows(forecasts);
    }

    private double[] forecast(String method, double[] returns, String options, String field) throws IOException {
        return Quantail.results("forecast {}" + choosing(method) + options, file(returns)).stream()
                .mapToDouble(result -> Quantail.number(result, field))
                .toArray();
    }

    @Test
    void everyInstalledMethodIsHere() {
        assertThat(Quantail.run("components method --format json")
                        .json()
                        .get("components")
                        .findValuesAsText("id"))
                .hasSameElementsAs(methods().map(method -> method.split(":")[0]).toList());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void varRisesAsAlphaFallsAndEsIsAtLeastVar(String method) throws IOException {
        long seed = 0;
        for (String schedule : List.of(
                "--test 24 --window 750 --refit 8",
                "--test 20 --window expanding --horizon 5 --refit 10",
                "--test 24 --in-sample")) {
            Map<String, List<Map<String, String>>> byDayAndSide =
                    daily(method, returns(++seed), "--alpha 0.2,0.05,0.045,0.01,0.002 " + schedule).stream()
                            .collect(Collectors.groupingBy(row -> row.get("date") + row.get("side")));
            assertThat(byDayAndSide.values()).hasSizeGreaterThan(7).allSatisfy(levels -> {
                assertThat(levels.stream()
                                .mapToDouble(row -> Places.number(row, "var"))
                                .toArray())
                        .hasSize(5)
                        .isSorted();
                assertThat(levels)
                        .allSatisfy(row ->
                                assertThat(Places.number(row, "es")).isGreaterThanOrEqualTo(Places.number(row, "var")));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void changingADayChangesOnlyLaterForecasts(String method) throws IOException {
        long seed = 10;
        for (String schedule :
                List.of("--window 750", "--window expanding --refit 3", "--window 750 --horizon 2 --refit 4")) {
            double[] returns = returns(++seed);
            String options = "--alpha 0.01 --side long --test 16 " + schedule;
            List<Map<String, String>> before = daily(method, returns, options);
            int day = DAYS - 6 - new SplittableRandom(seed).nextInt(8);
            returns[day - 1] = -9;
            List<Map<String, String>> after = daily(method, returns, options);
            assertThat(IntStream.range(0, before.size())
                            .filter(i -> !Stream.of("sigma", "var", "es")
                                    .allMatch(field -> before.get(i)
                                            .get(field)
                                            .equals(after.get(i).get(field))))
                            .map(i -> Integer.parseInt(before.get(i).get("date"))))
                    .isNotEmpty()
                    .allMatch(changed -> changed > day);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void shortOnReturnsIsLongOnTheirNegatives(String method) throws IOException {
        double[] returns = returns(21);
        double[] negatives = Arrays.stream(returns).map(r -> -r).toArray();
        for (int horizon : new int[] {1, 5}) {
            // Resampling picks the same days from both series, but fresh draws are not mirrored.
            boolean drawn =
                    method.matches("monte.*|hhs.*true") || (horizon > 1 && method.matches("parametric.*|cornish.*"));
            String many = drawn ? method.replace("4000", "200000") : method;
            String options = "--alpha 0.025 --horizon " + horizon;
            for (String field : List.of("/var", "/es")) {
                double[] sides = forecast(many, returns, options, field);
                double[] mirrored = forecast(many, negatives, options, field);
                assertThat(new double[] {sides[0] / mirrored[1], sides[1] / mirrored[0]})
                        .containsExactly(new double[] {1, 1}, within(drawn ? 0.025 : 1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void inSampleItIsExceededAboutAsOftenAsItSaysAndItsPitAgrees(String method) throws IOException {
        List<Map<String, String>> rows = daily(method, returns(31, 2000), "--in-sample --alpha 0.05 --side long");
        Map<Boolean, List<Map<String, String>>> byHit = rows.stream()
                .collect(Collectors.partitioningBy(row -> -Places.number(row, "return") > Places.number(row, "var")));
        assertThat((double) byHit.get(true).size() / rows.size()).isBetween(0.025, 0.08);
        if (!method.startsWith("caviar")) {
            // An empirical pit and an interpolated quantile differ by up to one outcome's weight.
            assertThat(byHit.get(true)).allMatch(row -> Places.number(row, "pit") < 0.06);
            assertThat(byHit.get(false)).allMatch(row -> Places.number(row, "pit") > 0.04);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aDaysForecastDoesNotDependOnWhereTheTestBegins(String method) throws IOException {
        String options = "--alpha 0.05 --side long --window 750 --test ";
        assertThat(daily(method, returns(41), options + 53))
                .endsWith(daily(method, returns(41), options + 1).get(0));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void scalesByTheSquareRootOfTimeOnRequest(String method) throws IOException {
        double[] oneDay = forecast(method, returns(51), "--horizon 1", "/es");
        assertThat(forecast(method + ":scaling=sqrt", returns(51), "--horizon 9", "/es"))
                .containsExactly(Arrays.stream(oneDay).map(es -> 3 * es).toArray());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLevelBeyondTheWindowIsNotPassedInSilence(String method) throws IOException {
        assertThat(Quantail.run("forecast {}" + choosing(method) + "--alpha 0.001", file(returns(61)))
                        .err())
                .containsPattern("too (short|few) for alpha 0.001");
    }
}
