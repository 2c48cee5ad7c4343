package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code fit} says that it missed. Equity indices are known for fat tails, skew and leverage. */
class FitAdviceTest {
    @Test
    void theTableLeadsWithTheAdviceAndKeepsTheTestsForDetails() {
        assertThat(Quantail.run("fit SAMPLE").succeeded().out())
                .contains("The fit misses", "--details")
                .doesNotContain("jarque-bera");
        assertThat(Quantail.run("fit SAMPLE --details").succeeded().out())
                .containsPattern("jarque-bera .* Does not apply")
                .containsPattern("leverage .* \\* Falls");
    }

    @Test
    void normalityIsAskedOnlyOfANormalModel() {
        List<JsonNode> fits = Quantail.results("fit SAMPLE --dist normal,t");
        assertThat(fits.get(0).at("/advice/missed").toString()).contains("fat tails", "jarque-bera");
        assertThat(fits.get(0).at("/advice/options").asText()).contains("--dist skewt", "--model gjr");
        assertThat(fits.get(1).at("/advice/missed").toString()).doesNotContain("jarque-bera");
        assertThat(fits.get(1).at("/tests/jarque-bera/rejected").asBoolean()).isTrue();
    }
}
