package org.quantail.volatility.egarch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.model.Days;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.tck.checks.Derivatives;
import org.quantail.toolkit.laws.Innovations;

/** What estimation pays where EGARCH's filter runs away. */
class StabilityTest {
    private static final Innovation LAW = Innovations.studentT(5);
    private static final Map<String, Double> POINT = Map.of("omega", 0.0, "alpha1", 0.1, "gamma1", -0.3, "beta1", 0.7);

    private static double[] withShock(double shock) {
        double[] residuals = DoubleStream.generate(Innovations.normal().sampler(new SplittableRandom(1)))
                .limit(60)
                .toArray();
        residuals[40] = shock;
        return residuals;
    }

    private static Likelihood criterion(Map<String, Double> point, double shock) {
        return new Egarch()
                .criterion(Values.of(point), Sample.of(withShock(shock)), LAW)
                .restrained();
    }

    private static VolatilityFilter filter(double shock) {
        return new Egarch().filter(Values.of(POINT), Sample.of(withShock(shock)), LAW);
    }

    @Test
    void aCrashThatLeavesTheVarianceInProportionCostsNothing() {
        assertThat(criterion(POINT, -8).logLikelihood()).isEqualTo(filter(-8).logLikelihood());
        assertThat(filter(-8).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-25, raises", "25, cuts"})
    void aRunawayIsPenalisedWithExactDerivativesAndNamed(double shock, String verb) {
        Likelihood criterion = criterion(POINT, shock);
        assertThat(criterion.logLikelihood()).isLessThan(filter(shock).logLikelihood() - 0.1);
        assertThat(DoubleStream.of(criterion.logDensities()).sum()).isCloseTo(criterion.logLikelihood(), within(1e-9));
        assertThat(filter(shock).warnings()).singleElement().asString().contains(Days.name(40), verb);

        Derivatives claimed = new Derivatives();
        double[] byResidual = new double[60];
        assertThat(criterion.differentiate(byResidual, claimed)).isTrue();
        assertSlope(byResidual[40], step -> criterion(POINT, shock + step).logLikelihood());
        POINT.forEach((name, value) -> assertSlope(claimed.get(name), step -> {
            Map<String, Double> moved = new HashMap<>(POINT);
            moved.put(name, value + step);
            return criterion(moved, shock).logLikelihood();
        }));
    }

    private static void assertSlope(double claimed, DoubleUnaryOperator moved) {
        double slope = (moved.applyAsDouble(1e-6) - moved.applyAsDouble(-1e-6)) / 2e-6;
        assertThat(claimed).isCloseTo(slope, within(1e-6 * Math.max(1, Math.abs(slope))));
    }
}
