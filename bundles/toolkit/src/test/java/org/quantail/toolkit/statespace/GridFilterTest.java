package org.quantail.toolkit.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quantail.toolkit.statespace.Models.law;
import static org.quantail.toolkit.statespace.Models.model;
import static org.quantail.toolkit.statespace.Models.simulated;
import static org.quantail.toolkit.statespace.Models.values;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.toolkit.laws.Innovations;

class GridFilterTest {
    /** The values are SciPy's, from a fixed grid of 400 states or more that works in logarithms and neglects nothing. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.95, 0.25, 0, 1, -46.4883792, 2.9961815, 3.6580995, 1.1201044, 1.0440514",
        "6, 0.95, 0.25, -0.7, 1, -48.9584839, 3.4729781, 4.5358624, 1.2455708, 1.3339196",
        "0, 0.95, 0.25, -0.7, -40, -107.9685617, 9.5183442, 11.3736834, 1.1377706, 2.5160204",
        "0, 0.5, 0.2, 0, 60, -204.1051465, 2.6181827, 3.0371970, 1.0994142, 1.0935472",
        "4, 0.9999, 0.1, 0.5, -15, -60.1540008, 4.2425039, 5.9825941, 1.6190501, 1.7087424",
        "0, -0.6, 1.2, 0, 1, -52.4907596, 6.6617807, 9.7185616, 1.5953637, 1.5549846",
    })
    void agreesWithADenseGrid(ArgumentsAccessor row) {
        double[] returns = IntStream.range(0, 30)
                .mapToDouble(t -> 1.5 * Math.sin(1 + t * t))
                .toArray();
        returns[20] = row.getDouble(4);
        Values values = values(1.1, row.getDouble(1), row.getDouble(2), row.getDouble(3));
        VolatilityFilter filter = model(true, "").filter(values, Sample.of(returns), law(row.getDouble(0)));
        Law next = filter.predict(30);
        HiddenVolatility hidden = filter.hidden().orElseThrow();
        double quantile = next.quantile(0.01);
        double[] found = {
            filter.logLikelihood(),
            -quantile,
            -next.partialMean(quantile) / 0.01,
            hidden.filtered()[10],
            hidden.smoothed()[10]
        };
        assertThat(found)
                .containsExactly(
                        IntStream.range(5, 10).mapToDouble(row::getDouble).toArray(), within(1e-5));
        assertThat(filter.warnings()).isEmpty();
    }

    @Test
    void anOutlierChangesNoDigitOfEarlierForecasts() {
        double[] calm = simulated(200, 0.95, 0.2, 0);
        double[] wild = calm.clone();
        wild[150] = 300;
        assertThat(filter(wild, 0.2).predict(150).quantile(0.01))
                .isEqualTo(filter(calm, 0.2).predict(150).quantile(0.01));
        assertThat(filter(wild, 0.2).warnings()).isEmpty();
    }

    @Test
    void warnsOfAReturnThatItCannotFollow() {
        double[] returns = simulated(200, 0.95, 0.2, 0);
        returns[150] = 1e4;
        VolatilityFilter filter = filter(returns, 0.01);
        assertThat(filter.warnings()).singleElement().asString().startsWith("the return on day #151 is too improbable");
        assertThat(filter.predict(200).quantile(0.01)).isFinite().isNegative();
    }

    @Test
    void warnsOfStalePricesAndKeepsTheirLikelihoodBounded() {
        double[] returns = simulated(200, 0.95, 0.2, 0);
        Arrays.fill(returns, 50, 120, 0);
        VolatilityFilter filter = filter(returns, 2);
        assertThat(filter.warnings()).anyMatch(warning -> warning.contains("stale"));
        // No normal density at x is above 1/(x·√(2πe)), and the floor is above 1e-5.
        assertThat(Arrays.stream(filter.logDensities()).max().orElseThrow()).isLessThan(Math.log(1e5) - 1.4);
    }

    @Test
    void followsOtherResidualsAsItWouldHaveFollowedThem() {
        double[] returns = simulated(200, 0.95, 0.2, 0);
        double[] sigmas = filter(Arrays.copyOf(returns, 150), 0.2)
                .hidden()
                .orElseThrow()
                .predictedAlong(150, Arrays.copyOfRange(returns, 150, 200));
        assertThat(sigmas[49])
                .isCloseTo(Math.sqrt(filter(returns, 0.2).predict(199).variance()), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "6, 0", "0, -0.7"})
    void aModelsOwnStandardisedResidualsGiveBackItsReturns(double nu, double rho) {
        double[] returns = simulated(600, 0.97, 0.2, rho);
        VolatilityFilter filter = model(true, "").filter(values(1, 0.97, 0.2, rho), Sample.of(returns), law(nu));
        var standardised = IntStream.range(400, 600)
                .mapToDouble(t -> returns[t] / Math.sqrt(filter.predict(t).variance()))
                .iterator();
        double[] path = filter.hidden()
                .orElseThrow()
                .resampledPaths(400, 10, standardised::nextDouble)
                .get();
        assertThat(path[0]).isCloseTo(returns[400], within(1e-12));
        for (int t = 1; t < path.length; t++) {
            assertThat(path[t]).isCloseTo(returns[400 + t], withinPercentage(10));
        }
    }

    @Test
    void quantilesInvertTheCdfOfASkewedMixture() {
        Innovation skewed = Innovations.skewed(law(5), 0.7, Map.of());
        Law next = model(false, "")
                .filter(values(1, 0.9, 0.5, 0), Sample.of(simulated(50, 0.9, 0.5, 0)), skewed)
                .predict(50);
        for (double p : new double[] {1e-9, 0.01, skewed.cdf(0), 0.5, 0.999}) {
            assertThat(next.cdf(next.quantile(p))).isCloseTo(p, withinPercentage(1e-7));
        }
    }

    private static VolatilityFilter filter(double[] returns, double sigma) {
        return model(false, "").filter(values(1, 0.95, sigma, 0), Sample.of(returns), law(0));
    }
}
