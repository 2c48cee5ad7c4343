package org.quantail.volatility.fgarch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.tck.PluginContractTest;
import org.quantail.tck.checks.Derivatives;
import org.quantail.toolkit.laws.Innovations;

class FamilyGarchTest extends PluginContractTest {
    private static final double[] RESIDUALS = DoubleStream.generate(
                    Innovations.normal().sampler(new SplittableRandom(1)))
            .limit(300)
            .toArray();

    @Override
    protected Plugin plugin() {
        return new FamilyGarch();
    }

    private static Map<String, Double> point(double gamma, double shift, double lambda, double delta) {
        return new HashMap<>(Map.of(
                "omega", 0.05, "alpha1", 0.1, "beta1", 0.8, "gamma1", gamma, "shift", shift, "lambda", lambda, "delta",
                delta));
    }

    private static Likelihood criterion(Map<String, Double> point) {
        return new FamilyGarch().criterion(Values.of(point), Sample.of(RESIDUALS), Innovations.normal());
    }

    @Test
    void followsHentschelsEquation() {
        VolatilityFilter filter = new FamilyGarch()
                .filter(Values.of(point(0.3, 0.6, 1.2, 0.7)), Sample.of(RESIDUALS), Innovations.normal());
        for (int t = 0; t < RESIDUALS.length; t++) {
            double sigma = Math.sqrt(filter.predict(t).variance());
            double x = RESIDUALS[t] / sigma - 0.6;
            double power = 0.05 + (0.1 * Math.pow(Math.abs(x) - 0.3 * x, 0.7) + 0.8) * Math.pow(sigma, 1.2);
            assertThat(filter.predict(t + 1).variance()).isCloseTo(Math.pow(power, 2 / 1.2), within(1e-12));
        }
    }

    /** E(z − shift)² is 1 + shift² under any law. */
    @Test
    void hasTheLongRunOfNagarch() {
        Values values = Values.of(point(0, 0.6, 2, 2));
        Innovation law = Innovations.skewed(Innovations.studentT(5), 0.7, Map.of());
        assertThat(new FamilyGarch().persistence(values, law).orElseThrow()).isCloseTo(0.936, within(1e-9));
    }

    @Test
    void roundsItsCuspsOffWithExactDerivativesAndLittleEffect() {
        Map<String, Double> point = point(0.3, 0.6, 1.2, 0.5);
        VolatilityFilter exact = new FamilyGarch().filter(Values.of(point), Sample.of(RESIDUALS), Innovations.normal());
        VolatilityFilter rounded = (VolatilityFilter) criterion(point);
        // One day's rounding is worth under 1% of σ^λ.
        assertThat(IntStream.range(0, RESIDUALS.length)
                        .mapToDouble(t -> Math.abs(Math.log(
                                rounded.predict(t).variance() / exact.predict(t).variance())))
                        .max()
                        .orElseThrow())
                .isBetween(1e-4, 0.05);
        Derivatives claimed = new Derivatives();
        assertThat(criterion(point).differentiate(new double[RESIDUALS.length], claimed))
                .isTrue();
        point.forEach((name, value) -> {
            DoubleUnaryOperator moved = step -> {
                Map<String, Double> other = new HashMap<>(point);
                other.put(name, value + step);
                return criterion(other).logLikelihood();
            };
            double slope = (moved.applyAsDouble(1e-7) - moved.applyAsDouble(-1e-7)) / 2e-7;
            assertThat(claimed.get(name)).as(name).isCloseTo(slope, within(1e-4));
        });
    }
}
