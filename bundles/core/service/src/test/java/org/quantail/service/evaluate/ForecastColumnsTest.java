package org.quantail.service.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of forecasts that were made elsewhere are never misread in silence. */
class ForecastColumnsTest {
    private final List<String> warnings = new ArrayList<>();

    private static ForecastColumn column(String name, double... values) {
        return new ForecastColumn(
                name, values, LongStream.range(2, 2 + values.length).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "var_0.05, 0.05, true",
        "VaR99, 0.01, true",
        "var975, 0.025, true",
        "var_97_5, 0.025, true",
        "VaR 1d 95%, 0.05, true",
        "var 0.5%, 0.005, true",
        "var 0.999, 0.001, true",
        "var10, 0.01, false",
        "var1999, 0.01, false",
        "var_90d, 0.01, false"
    })
    void aLevelThatIsNotGivenIsNeverAssumedInSilence(String name, double alpha, boolean byName) {
        assertThat(new ColumnLevels(List.of()).of(List.of(name), warnings::add)).containsExactly(alpha);
        assertThat(warnings)
                .singleElement()
                .asString()
                .endsWith((byName ? "by its name" : "VaR") + ". If it is not, give --alpha.");
    }

    @Test
    void everyModelHasEveryLevel() {
        assertThatThrownBy(() -> new ColumnLevels(List.of()).of(List.of("a99", "b99", "a95"), warnings::add))
                .hasMessageContaining("more columns at one level");
    }

    @Test
    void negativeLossesAreTurnedAndMixedOnesRefused() {
        assertThat(column("v", -2, -3).asLosses(warnings::add).values()).containsExactly(2, 3);
        assertThat(warnings).singleElement().asString().contains("its sign was turned");
        assertThatThrownBy(() -> column("v", 2, -2, 2).asLosses(warnings::add))
                .hasMessageStartingWith("line 3, column 'v'");
    }

    @Test
    void aColumnInTheWrongRoleIsRefused() {
        ForecastColumn pnl = column(
                "pnl", IntStream.range(0, 40).mapToDouble(day -> day - 20).toArray());
        ForecastColumn ofLoss = column(
                "p", IntStream.range(0, 40).mapToDouble(day -> 1 - day / 40.0).toArray());

        assertThatThrownBy(() -> column("e", 3, 1).asShortfallOf(column("v", 2, 2)))
                .hasMessageContaining("an ES below its VaR");
        assertThatThrownBy(pnl::asDeviations).hasMessageContaining("not a standard deviation");
        assertThatThrownBy(() -> pnl.asProbabilitiesOf(pnl)).hasMessageContaining("not a probability");
        assertThatThrownBy(() -> ofLoss.asProbabilitiesOf(pnl)).hasMessageContaining("give 1 minus this column");
    }
}
