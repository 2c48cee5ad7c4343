package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model costs in capital. */
class CapitalTest {
    private static final String QUICK = " --tests traffic-light --scores none";

    /** NumPy's quantiles of the 250 overlapping 10-day sums before each of the last 60 closes. */
    @Test
    void theCapitalChargeUsesTheMethodsOwnTenDayForecasts() {
        JsonNode capital = Quantail.result(
                        "backtest SAMPLE --method hs --test 250 --side long --capital --position 1000000" + QUICK)
                .get("capital");
        Map.of(
                        "multiplier",
                        3.85,
                        "var",
                        24.1021645421,
                        "mean_var",
                        13.1844968369,
                        "charge",
                        50.7603128221,
                        "es",
                        22.3761346601,
                        "charge_amount",
                        463394.4005804218)
                .forEach((name, value) -> assertThat(Quantail.number(capital, "/" + name))
                        .as(name)
                        .isCloseTo(value, within(1e-8 * value)));
        assertThat(capital.get("source").asText()).isEqualTo("forecast");
    }

    /** 6.6374223786 is NumPy's one-day VaR from the last 250 returns. */
    @Test
    void theSquareRootOfTimeScalesTheOneDayVar() {
        JsonNode result =
                Quantail.result("backtest SAMPLE --method hs --test 250 --side long --capital --sqrt-time" + QUICK);
        assertThat(Quantail.number(result, "/capital/var")).isCloseTo(Math.sqrt(10) * 6.6374223786, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"--window 500 --refit 50, --window 500", "--window expanding --refit 125, ''", "--in-sample, ''"})
    void theLatestTenDayVarIsTheForecastAfterTheLastDay(String schedule, String window) {
        String model = " SAMPLE --model garch --dist normal --method parametric:2000 --alpha 0.01 --side short ";
        assertThat(Quantail.number(
                        Quantail.result("backtest" + model + "--test 250 --capital " + schedule + QUICK),
                        "/capital/var"))
                .isCloseTo(
                        Quantail.number(Quantail.result("forecast" + model + "--horizon 10 " + window), "/var"),
                        within(0.01));
    }
}
