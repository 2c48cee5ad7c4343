package org.quantail.distribution.sged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Values;
import org.quantail.tck.PluginContractTest;
import org.quantail.tck.checks.Derivatives;

class SkewedGeneralisedErrorTest extends PluginContractTest {
    private static final double TOLERANCE = 1e-9;

    @Override
    protected Plugin plugin() {
        return new SkewedGeneralisedError();
    }

    private static Innovation law(double nu, double xi) {
        return new SkewedGeneralisedError().innovation(Values.of(Map.of("nu", nu, "xi", xi)));
    }

    static Object[][] bounds() {
        return new Object[][] {{0.25, 0.1}, {0.25, 10}, {1, 1}, {50, 0.1}, {50, 10}};
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/scipy.csv", numLinesToSkip = 1)
    void agreesWithSciPy(double nu, double xi, double p, double quantile, double logDensity, double partialMean) {
        Innovation law = law(nu, xi);
        assertThat(law.quantile(p)).isCloseTo(quantile, within(TOLERANCE * Math.abs(quantile)));
        assertThat(law.cdf(quantile)).isCloseTo(p, within(TOLERANCE * Math.min(p, 1 - p) + Math.ulp(p)));
        assertThat(law.logDensity(quantile)).isCloseTo(logDensity, within(TOLERANCE));
        assertThat(law.partialMean(quantile)).isCloseTo(partialMean, within(-TOLERANCE * partialMean));
    }

    @ParameterizedTest
    @MethodSource("bounds")
    void reachesItsLimits(double nu, double xi) {
        Innovation law = law(nu, xi);
        for (double z : new double[] {-1e130, 1e130, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
            assertThat(law.logDensity(z)).isLessThan(-700);
            assertThat(law.logLikelihood(new double[] {z, 0, z})).isLessThan(-700);
            assertThat(law.cdf(z)).isEqualTo(z < 0 ? 0 : 1);
            assertThat(law.partialMean(z)).isCloseTo(0, within(1e-300));
        }
    }

    @ParameterizedTest
    @MethodSource("bounds")
    void differentiatesOnTheBounds(double nu, double xi) {
        Innovation law = law(nu, xi);
        double[] z = {law.quantile(0.3), 0, law.quantile(0.7)};
        double[] byZ = new double[z.length];
        Derivatives gradient = new Derivatives();
        assertThat(law.differentiate(z, byZ, gradient)).isTrue();
        assertSlope(gradient.get("nu"), step -> law(nu + step, xi).logLikelihood(z));
        assertSlope(gradient.get("xi"), step -> law(nu, xi + step).logLikelihood(z));
        for (int t = 0; t < z.length; t++) {
            double point = z[t];
            assertSlope(byZ[t], step -> law.logDensity(point + step));
        }
    }

    private static void assertSlope(Double claimed, DoubleUnaryOperator moved) {
        double slope = (moved.applyAsDouble(1e-8) - moved.applyAsDouble(-1e-8)) / 2e-8;
        assertThat(claimed).isCloseTo(slope, within(1e-4 * Math.max(1, Math.abs(slope))));
    }

    @ParameterizedTest
    @MethodSource("bounds")
    void drawsOnTheBounds(double nu, double xi) {
        Innovation law = law(nu, xi);
        double[] draws = DoubleStream.generate(law.sampler(new SplittableRandom(1)))
                .limit(100_000)
                .toArray();
        for (double p : new double[] {0.001, 0.05, 0.5, 0.95, 0.999}) {
            double quantile = law.quantile(p);
            double share = Arrays.stream(draws).filter(z -> z <= quantile).count() / (double) draws.length;
            assertThat(share).isCloseTo(p, within(4.5 * Math.sqrt(p * (1 - p) / draws.length)));
        }
        double sum = Arrays.stream(draws).map(law::logDensity).sum();
        assertThat(law.logLikelihood(draws)).isCloseTo(sum, within(1e-11 * draws.length));
    }
}
