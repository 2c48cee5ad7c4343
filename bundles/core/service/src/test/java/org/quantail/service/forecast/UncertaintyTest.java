package org.quantail.service.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.result.Interval;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.PeriodForecast;

class UncertaintyTest {
    private static Draws draws(int failed, IntFunction<Risk> risks) {
        return new Draws(
                IntStream.range(0, 199)
                        .mapToObj(b -> Optional.of(new PeriodForecast(
                                        0, 0, 0, 1, 0, List.of(risks.apply(b)), List.of(), List.of()))
                                .filter(draw -> b >= failed))
                        .toList(),
                "why");
    }

    @Test
    void ninetyPercentOf199DrawsRunsFromTheTenthToThe190th() {
        List<Risk> draws = IntStream.rangeClosed(1, 199)
                .mapToObj(b -> new Risk(b, 1200 - b))
                .toList();
        assertThat(Uncertainty.of(0.9, draws, List.of()).interval())
                .contains(new Interval(0.9, new Risk(10, 1010), new Risk(190, 1190)));
        assertThat(DoubleStream.of(0.5, 0.9, 0.95, 0.99).mapToObj(Draws::needed))
                .containsExactly(199, 199, 399, 1999);
    }

    @Test
    void failuresMustNotOutnumberTheTails() {
        assertThat(draws(19, b -> new Risk(b, b)).unusable(0.9)).isEmpty();
        assertThat(draws(20, b -> new Risk(b, b)).unusable(0.9)).contains("20 of 199 refits failed (why)");
    }

    @Test
    void drawsThatAreAllAlikeClaimNoCertainty() {
        assertThat(draws(0, b -> new Risk(1, 2)).unusable(0.9).orElseThrow()).contains("nothing is estimated");
    }
}
