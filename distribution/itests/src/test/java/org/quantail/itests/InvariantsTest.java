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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of every run, through the commands. */
class InvariantsTest {
    private static final String GRID =
            " --returns percent --mean arma:1:0 --model garch,egarch,figarch:0:0 --dist skewt --method parametric:2000,hs:100 --window 250 --test 60 --alpha 0.05";

    @TempDir
    private Path folder;

    private List<Map<String, String>> daily(double[] returns, String options) throws IOException {
        Path forecasts = folder.resolve("forecasts.csv");
        Quantail.run(
                        "backtest {} --forecasts {}" + GRID + options,
                        Places.writeReturns(folder.resolve("r.csv"), returns),
                        forecasts)
                .succeeded();
        return Places.rows(forecasts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --refit 7", " --horizon 5 --refit 20"})
    void changingADayChangesNoForecastUpToIt(String options) throws IOException {
        double[] returns = Places.lastReturns(400);
        List<Map<String, String>> before = daily(returns, options);
        int day = 345 + new SplittableRandom(options.length()).nextInt(40);
        returns[day - 1] = -25;
        List<Map<String, String>> after = daily(returns, options);
        Set<String> changedModels = new HashSet<>();
        for (int i = 0; i < before.size(); i++) {
            Map<String, String> one = before.get(i);
            Map<String, String> other = after.get(i);
            if (!Stream.of("sigma", "var", "es")
                    .allMatch(field -> one.get(field).equals(other.get(field)))) {
                assertThat(Integer.parseInt(one.get("date"))).as("%s", one).isGreaterThan(day);
                changedModels.add(one.get("model"));
            }
        }
        assertThat(changedModels).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 100})
    void theUnitsOfTheReturnsDoNotChangeTheModel(double factor) throws IOException {
        double[] returns = Places.lastReturns(2000);
        Path plain = Places.writeReturns(folder.resolve("plain.csv"), returns);
        Path scaled = Places.writeReturns(
                folder.resolve("scaled.csv"),
                Arrays.stream(returns).map(r -> r * factor).toArray());
        String grid =
                " {} --returns percent --mean arma:1:0 --model garch,aparch,riskmetrics,gjr,figarch --dist normal,skewt";
        List<JsonNode> found = Quantail.results("fit" + grid, scaled);
        List<JsonNode> expected = Quantail.results("fit" + grid, plain);
        for (int i = 0; i < expected.size(); i++) {
            JsonNode fit = found.get(i);
            JsonNode parameters = expected.get(i).get("parameters");
            assertThat(Quantail.number(fit, "/loglik") + returns.length * Math.log(factor))
                    .isCloseTo(Quantail.number(expected.get(i), "/loglik"), within(1e-6));
            parameters.properties().forEach(parameter -> {
                double power = switch (parameter.getKey()) {
                    case "mu" -> 1;
                    case "omega" -> parameters.at("/delta/estimate").asDouble(2);
                    default -> 0;
                };
                assertThat(Quantail.number(fit, "/parameters/" + parameter.getKey() + "/estimate")
                                / Math.pow(factor, power))
                        .as(parameter.getKey())
                        .isCloseTo(Quantail.number(parameter.getValue(), "/estimate"), withinPercentage(0.01));
            });
        }
        assertThat(Quantail.results("forecast" + grid, scaled))
                .zipSatisfy(
                        Quantail.results("forecast" + grid, plain),
                        (one, other) -> assertThat(Quantail.number(one, "/es") / factor)
                                .isCloseTo(Quantail.number(other, "/es"), withinPercentage(0.001)));
    }

    @Test
    void oneThreadAndTwoGiveTheSameBytes() throws IOException {
        List<String> outputs = new ArrayList<>();
        for (int threads = 1; threads <= 2; threads++) {
            Path forecasts = folder.resolve(threads + ".csv");
            outputs.add(Quantail.run(
                                    "backtest SAMPLE --model garch,aparch --dist t --method parametric,hs --test 120 --window 1000 --format json --threads {} --forecasts {}",
                                    threads,
                                    forecasts)
                            .succeeded()
                            .out()
                    + Files.readString(forecasts));
        }
        assertThat(outputs.get(0)).hasSizeGreaterThan(100_000).isEqualTo(outputs.get(1));
    }

    @Test
    void aBacktestsLastDayIsTheForecastFromTheDayBefore() {
        Path forecasts = folder.resolve("last.csv");
        Quantail.run("backtest SAMPLE --test 30 --alpha 0.01 --side short --model garch --forecasts {}", forecasts)
                .succeeded();
        Map<String, String> last = Places.rows(forecasts).get(29);
        assertThat(last).containsEntry("date", "2020-04-17");
        assertThat(Places.number(last, "var"))
                .isCloseTo(
                        Quantail.number(
                                Quantail.result(
                                        "forecast SAMPLE --to 2020-04-16 --window 1000 --alpha 0.01 --side short"),
                                "/var"),
                        withinPercentage(0.01));
    }

    @Test
    void fixingAParameterAtItsEstimateLeavesTheOthers() {
        JsonNode free = Quantail.result("fit SAMPLE --from 2012-01-01 --model aparch");
        JsonNode held = Quantail.result(
                "fit SAMPLE --from 2012-01-01 --model aparch --fix {}",
                "omega=" + Quantail.number(free, "/parameters/omega/estimate"));
        assertThat(Quantail.number(held, "/loglik")).isCloseTo(Quantail.number(free, "/loglik"), within(1e-4));
        assertThat(held.at("/parameters/omega/se").isNull()).isTrue();
    }

    /** With constant normal variance 4 and mean 0.1, nine days are normal with mean 0.9 and standard deviation 6. */
    @Test
    void simulatedHorizonsMatchAKnownLaw() {
        String line =
                "forecast SAMPLE --dist normal --fix mu=0.1,omega=4,alpha1=0,beta1=0 --horizon 9 --alpha 0.05 --position 1000";
        List<JsonNode> sides = Quantail.results(line);
        assertThat(Quantail.number(sides.get(0), "/var")).isCloseTo(6 * 1.644854 - 0.9, within(0.15));
        assertThat(Quantail.number(sides.get(1), "/es")).isCloseTo(6 * 2.062713 + 0.9, within(0.15));
        assertThat(Quantail.number(sides.get(0), "/var_amount"))
                .isCloseTo(1000 - 1000 * Math.exp(-Quantail.number(sides.get(0), "/var") / 100), within(1e-9));
        assertThat(Quantail.number(sides.get(1), "/var_amount"))
                .isCloseTo(1000 * Math.exp(Quantail.number(sides.get(1), "/var") / 100) - 1000, within(1e-9));
        assertThat(Quantail.results(line)).isEqualTo(sides).isNotEqualTo(Quantail.results(line + " --seed 2"));
    }
}
