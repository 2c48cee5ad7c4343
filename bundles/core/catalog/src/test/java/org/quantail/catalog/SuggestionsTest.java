package org.quantail.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of(
            "aparch arch cgarch egarch figarch garch gjr igarch tgarch ged normal sged skewt t -h --to --dist --model --refit"
                    .split(" "));

    @ParameterizedTest
    @CsvSource({
        "sGARCH, garch",
        "csGARCH, cgarch",
        "gjrGARCH, gjr",
        "eGARCH, egarch",
        "grach, garch",
        "garch11, garch",
        "norm, normal",
        "--modle, --model",
        "--distribution, --dist",
        "--refit-every, --refit"
    })
    void findsWhatWasMeant(String typed, String meant) {
        assertThat(Suggestions.nearest(typed, KNOWN)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sstd", "snorm", "--method", "--days", "-o", ""})
    void doesNotLeadToSomethingElse(String typed) {
        assertThat(Suggestions.nearest(typed, KNOWN)).isEmpty();
    }
}
