package org.quantail.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.InputException;

/** Today's book, held through past days. */
class StressTestTest {
    private final HeldBook book =
            Positions.book(new double[] {1, -50, -50, 100, 0, 0, 0}, new double[] {0, 10, 10, 0, 5, 0, 0});
    private final List<String> warnings = new ArrayList<>();

    private List<PastLoss> stress(String... ranges) {
        return StressTest.inRanges(book, List.of(ranges), warnings::add);
    }

    /** A falls to a quarter and then doubles, while B, which is sold short, rises by 21%. */
    @Test
    void positionsAreHeldUntouched() {
        PastLoss crash = stress("crash=2020-01-07:2020-01-09").get(0);

        assertThat(book.amount(crash.loss()).orElseThrow()).isCloseTo(300 + 84, within(1e-9));
        assertThat(book.amount(crash.positions().get("B")).orElseThrow()).isCloseTo(84, within(1e-9));
        assertThat(book.amount(crash.deepestLoss()).orElseThrow()).isCloseTo(450 + 84, within(1e-9));
        assertThat(crash.daysToDeepest().to()).contains(LocalDate.of(2020, 1, 8));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theWorstDaysComeWorstFirst() {
        assertThat(StressTest.worstDays(book, 3))
                .extracting(day -> day.days().first(), day -> Math.round(10 * day.loss()))
                .containsExactly(tuple(1, 340L), tuple(2, 340L), tuple(4, 20L));
    }

    @Test
    void aRangeThatEndsAfterThePricesSaysWhereItStops() {
        stress("2020-01-13:2020-01-16");

        assertThat(warnings).singleElement().asString().endsWith("to that of 2020-01-14.");
    }

    @ParameterizedTest
    @CsvSource({
        "2019-12-01:2020-01-08, reaches beyond the book's returns",
        "2020-01-09:2020-01-07, ends before it begins",
        "2020-01-11:2020-01-12, holds no day",
        "2020-02-30, is not a date",
        "lehman, must be like"
    })
    void aRangeThatCannotBeReplayedWholeIsRefused(String range, String cause) {
        assertThatThrownBy(() -> stress(range))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aNameIsGivenOnce() {
        assertThatThrownBy(() -> stress("a=2020-01-07", "a=2020-01-08")).hasMessageContaining("names a twice");
    }
}
