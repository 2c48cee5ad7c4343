package org.quantail.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static final List<Option> OPTIONS = List.of(
            Option.decimal("lambda", 0.94, Range.open(0, 1), "decay"),
            Option.integer("window", 250, Range.atLeast(10), "days"),
            Option.flag("smooth", "smoothing"));

    @Test
    void takesArgumentsByPositionAndNameAndDefaultsTheRest() {
        Arguments arguments = Arguments.parse(OPTIONS, "0.97:smooth=true");
        assertThat(arguments.decimal("lambda")).isEqualTo(0.97);
        assertThat(arguments.integer("window")).isEqualTo(250);
        assertThat(arguments.flag("smooth")).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "1, above 0 and below 1",
        "NaN, must be a number",
        "0.5d, must be a number",
        "0.9:2.5, a whole number",
        "0.9:, window is ''",
        "0.9:lambda=0.8, given twice",
        "decay=1, no option 'decay'",
        "0.9:20:true:4, one argument too many"
    })
    void namesWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> Arguments.parse(OPTIONS, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
