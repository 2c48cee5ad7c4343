package org.quantail.toolkit.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quantail.toolkit.statespace.Models.law;
import static org.quantail.toolkit.statespace.Models.model;
import static org.quantail.toolkit.statespace.Models.simulated;
import static org.quantail.toolkit.statespace.Models.values;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.InputException;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.laws.Innovations;

class CriterionTest {
    @ParameterizedTest
    @CsvSource({"800, 0.98, 0.2, 0, 0", "3000, 0.98, 0.2, 0, 12", "800, 0.97, 0.2, -0.7, 0", "800, 0.8, 0.6, 0, 0"})
    void eisAgreesWithTheGridWithinItsStatedError(int days, double phi, double sigma, double rho, double nu) {
        Sample returns = Sample.of(simulated(days, phi, sigma, rho));
        Values values = values(1, phi, sigma, rho);
        double exact = model(rho != 0, "").filter(values, returns, law(nu)).logLikelihood();
        double[] distances = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> model(rho != 0, "seed=" + seed).criterion(values, returns, law(nu)))
                .mapToDouble(eis -> Math.abs(eis.logLikelihood() - exact)
                        / eis.monteCarloError().orElseThrow())
                .toArray();
        assertThat(Arrays.stream(distances).max().orElseThrow()).isLessThan(3.5);
        // Nor may the error be overstated.
        assertThat(Math.sqrt(Arrays.stream(distances).map(d -> d * d).average().orElseThrow()))
                .isBetween(0.4, 2.0);
    }

    @ParameterizedTest
    @CsvSource({"false, eis", "true, eis", "true, iterations=4", "false, grid", "true, grid"})
    void derivativesHoldWithZerosAnOutlierAndASkewedLaw(boolean leveraged, String options) {
        double[] returns = simulated(150, 0.9, 0.4, -0.5);
        Arrays.fill(returns, 30, 70, 0);
        returns[100] = -15;
        Map<String, Double> point =
                new HashMap<>(Map.of("scale", 1.1, "phi", 0.93, "sigma_eta", 0.71, "rho", -0.3, "xi", 0.8));
        VolatilityModel model = model(leveraged, options);
        Map<String, Double> claimed = new HashMap<>(Map.of("rho", 0.0));
        double[] byResidual = new double[returns.length];
        criterion(model, point, returns).differentiate(byResidual, new Gradient() {
            @Override
            public void add(String name, double derivative) {
                claimed.put(name, derivative);
            }

            @Override
            public void addThrough(ToDoubleFunction<Innovation> moment, double derivative) {
                add("xi", derivative * slope(point.get("xi"), xi -> moment.applyAsDouble(skewed(xi))));
            }
        });
        point.forEach((name, value) -> assertThat(claimed.get(name))
                .as(name)
                .isCloseTo(
                        slope(value, moved -> {
                            Map<String, Double> other = new HashMap<>(point);
                            other.put(name, moved);
                            return criterion(model, other, returns).logLikelihood();
                        }),
                        within(1e-3)));
        for (int day : new int[] {0, 29, 100, 149}) {
            assertThat(byResidual[day])
                    .isCloseTo(
                            slope(returns[day], moved -> {
                                double[] other = returns.clone();
                                other[day] = moved;
                                return criterion(model, point, other).logLikelihood();
                            }),
                            within(1e-4));
        }
    }

    private static Likelihood criterion(VolatilityModel model, Map<String, Double> point, double[] returns) {
        return model.criterion(Values.of(point), Sample.of(returns), skewed(point.get("xi")));
    }

    private static Innovation skewed(double xi) {
        return Innovations.skewed(law(7), xi, Map.of());
    }

    private static double slope(double at, DoubleUnaryOperator function) {
        return (function.applyAsDouble(at + 1e-5) - function.applyAsDouble(at - 1e-5)) / 2e-5;
    }

    @Test
    void aLawWithBoundedShocksNeedsTheGrid() {
        double end = Math.sqrt(3);
        Innovation uniform = new Innovation() {
            @Override
            public double logDensity(double z) {
                return Math.log(Math.abs(z) < end ? 0.5 / end : 0);
            }

            @Override
            public double cdf(double x) {
                return Math.max(0, Math.min(1, (x / end + 1) / 2));
            }

            @Override
            public double quantile(double p) {
                return end * (2 * p - 1);
            }

            @Override
            public double partialMean(double x) {
                return Math.min(0, x * x - 3) / (4 * end);
            }
        };
        Sample returns = Sample.of(simulated(100, 0.9, 0.3, 0));
        Values values = values(1, 0.9, 0.3, 0);
        assertThatThrownBy(() -> model(false, "").criterion(values, returns, uniform))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("estimator=grid");
        assertThat(model(false, "grid").criterion(values, returns, uniform).logLikelihood())
                .isFinite();
    }

    @ParameterizedTest
    @CsvSource({"grid:draws=64, cannot apply", "estimator=grid:seed=2, cannot apply", "draws=33, must be even"})
    void optionsThatCannotBeObeyedAreRefused(String options, String message) {
        assertThatThrownBy(() -> model(false, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
