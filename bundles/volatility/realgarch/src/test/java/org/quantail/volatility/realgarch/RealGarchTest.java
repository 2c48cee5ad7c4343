package org.quantail.volatility.realgarch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.tck.PluginContractTest;
import org.quantail.tck.checks.Derivatives;
import org.quantail.toolkit.laws.Innovations;

class RealGarchTest extends PluginContractTest {
    private static final Values VALUES = Values.of(Map.of(
            "omega", 0.1, "alpha1", 0.35, "beta1", 0.6, "level", -0.4, "slope", 0.95, "tau1", -0.1, "tau2", 0.12,
            "sigma_u", 0.5));

    @Override
    protected Plugin plugin() {
        return new RealGarch();
    }

    /** Returns 80 invented days, some without a measure. The expected values on them are from NumPy and SciPy. */
    private static Sample sample(int... gaps) {
        double[] e = new double[80];
        double[] x = new double[80];
        Arrays.setAll(e, t -> Math.sin(1.7 * t + 0.3) * (1 + 0.5 * Math.cos(t / 9.0)));
        Arrays.setAll(x, t -> (0.4 + 0.5 * e[t] * e[t]) * Math.exp(0.6 * Math.sin(t * t * 0.37)));
        Arrays.stream(gaps).forEach(day -> x[day] = Double.NaN);
        return Sample.of(e).withInput(ModelInput.MEASURE, x);
    }

    private static VolatilityFilter filter(Sample sample) {
        return new RealGarch().filter(VALUES, sample, Innovations.normal());
    }

    private static Likelihood joint(Sample sample) {
        return new RealGarch().criterion(VALUES, sample, Innovations.normal());
    }

    @Test
    void givesTheReturnsLikelihoodAndMaximisesTheJointOne() {
        assertThat(filter(sample()).logLikelihood()).isCloseTo(-95.50432084325325, within(1e-10));
        assertThat(joint(sample()).logLikelihood()).isCloseTo(-168.80568488793784, within(1e-10));
        assertThat(filter(sample()).predict(80).variance()).isCloseTo(0.8644191167616383, within(1e-12));
    }

    @Test
    void aMissingMeasureAddsNoLikelihoodAndItsExpectationStandsIn() {
        Sample gaps = sample(5, 40, 41, 79);
        assertThat(filter(gaps).logLikelihood()).isCloseTo(-95.36020639848948, within(1e-10));
        assertThat(joint(gaps).logLikelihood()).isCloseTo(-165.96647034717432, within(1e-10));
        assertThat(filter(gaps).predict(80).variance()).isCloseTo(1.0090645599689292, within(1e-12));
    }

    @Test
    void pathsDrawTheMeasuresNoise() {
        Supplier<double[]> paths = filter(sample()).paths(80, 2, () -> 1, new SplittableRandom(1));
        double[] logVariances = DoubleStream.generate(() -> 2 * Math.log(paths.get()[1]))
                .limit(20_000)
                .toArray();
        double first = Math.log(0.8644191167616383);
        double mean = 0.1 + 0.35 * (-0.4 + 0.95 * first - 0.1) + 0.6 * first;
        assertThat(Arrays.stream(logVariances).average().orElseThrow()).isCloseTo(mean, within(0.005));
        assertThat(Math.sqrt(Arrays.stream(logVariances)
                        .map(h -> (h - mean) * (h - mean))
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.35 * 0.5, within(0.005));
    }

    @Test
    void aHugeShockWithoutAMeasureRaisesVolatilityByLessThanItsSize() {
        Sample crash = sample(79).slice(0, 79, 80);
        crash.values()[79] = -30;
        assertThat(Math.sqrt(filter(crash).predict(80).variance())).isBetween(2.0, 30.0);
    }

    @Test
    void derivativesHoldBeyondTheParabola() {
        DoubleFunction<Likelihood> at = crash -> {
            Sample sample = sample(40);
            sample.values()[40] = crash;
            return joint(sample);
        };
        double[] byResidual = new double[80];
        at.apply(-9).differentiate(byResidual, new Derivatives());
        assertThat(byResidual[40])
                .isCloseTo(
                        (at.apply(-9 + 1e-5).logLikelihood()
                                        - at.apply(-9 - 1e-5).logLikelihood())
                                / 2e-5,
                        within(1e-6));
    }
}
