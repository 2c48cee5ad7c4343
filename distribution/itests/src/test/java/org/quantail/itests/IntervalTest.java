package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wiring of {@code forecast --interval}. */
class IntervalTest {
    private static final String FORECAST = "forecast SAMPLE --from 2018-01-01 --alpha 0.01 --side long --interval 0.9 ";

    @Test
    void modelsAndTheirCombinationHaveIntervalsInPercentAndInMoney() {
        List<JsonNode> rows = Quantail.results(
                FORECAST + "--model garch --dist normal --method parametric,fhs --combine mean --position 100");
        assertThat(rows).hasSize(3).allSatisfy(row -> {
            for (String figure : List.of("/var", "/es")) {
                assertThat(Quantail.number(row, figure))
                        .isStrictlyBetween(
                                Quantail.number(row, figure + "_low"), Quantail.number(row, figure + "_high"));
            }
            assertThat(Quantail.number(row, "/var_high_amount"))
                    .isCloseTo(-100 * Math.expm1(-Quantail.number(row, "/var_high") / 100), within(0.05));
        });
    }

    @Test
    void everyFormatSaysThatIntervalsOfEsAreNarrow() {
        assertThat(Quantail.run(FORECAST + "--model garch --dist normal --format csv")
                        .succeeded()
                        .err())
                .contains("too narrow");
    }

    @Test
    void aMethodWithoutAModelSaysWhyItHasNone() {
        JsonNode row = Quantail.result(FORECAST + "--method hs");
        assertThat(row.get("var_low").isNull()).isTrue();
        assertThat(row.get("interval_withheld").asText()).contains("without a model");
    }

    @Test
    void aSavedModelHasTheIntervalOfANewFit(@TempDir Path folder) {
        Path saved = folder.resolve("model.json");
        Quantail.run("fit SAMPLE --from 2018-01-01 --tests none --save {}", saved)
                .succeeded();
        assertThat(Quantail.number(Quantail.result(FORECAST + "--load {}", saved), "/var_high"))
                .isCloseTo(Quantail.number(Quantail.result(FORECAST + "--threads 1"), "/var_high"), within(1e-6));
    }

    @Test
    void aPercentageIsRefused() {
        assertThat(Quantail.run("forecast SAMPLE --interval 90").err()).contains("For 90%, write 0.9");
    }
}
