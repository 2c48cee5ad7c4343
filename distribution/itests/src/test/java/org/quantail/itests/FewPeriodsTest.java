package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under 30 periods no model is chosen, and {@code passes} says only that no test rejects. */
class FewPeriodsTest {
    /** One VaR is exceeded once, which is as it should be, and the other always. */
    @ParameterizedTest
    @CsvSource({"29, false", "30, true"})
    void aChoiceTakesThirtyPeriods(int periods, boolean chosen) {
        JsonNode run = Quantail.runWithInput(
                        "pnl,fair,low\n-1,2,0.5\n-3,2,0.5\n" + "-1,2,0.5\n".repeat(periods - 2),
                        "evaluate - --column pnl --var fair,low --alpha 0.05 --format json")
                .json();
        for (String field : List.of("passes", "passes_coverage", "passes_independence")) {
            assertThat(run.at("/results/0/" + field)).hasToString("true");
        }
        assertThat(run.at("/results/1/passes")).hasToString("false");
        assertThat(run.at("/verdicts/0/models/0/passes")).hasToString("true");
        assertThat(run.at("/verdicts/0/passing")).hasSize(1);
        assertThat(run.at("/summary/models/0/levels_passed/count").intValue()).isEqualTo(1);
        assertThat(run.at("/verdicts/0/choice").isTextual()).isEqualTo(chosen);
    }
}
