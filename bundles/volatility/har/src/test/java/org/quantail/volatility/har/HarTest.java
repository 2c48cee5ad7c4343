package org.quantail.volatility.har;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.laws.Innovations;

class HarTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Har();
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

    private static double[] estimates(Sample sample, Map<String, Double> fixed) {
        Values values = Values.of(new LeastSquares().estimate(sample, fixed));
        return Stream.of("omega", "daily", "weekly", "monthly", "sigma_u")
                .mapToDouble(values::get)
                .toArray();
    }

    @Test
    void regressesFromTheTwentyThirdDayAndScalesTheFittedValue() {
        assertThat(estimates(sample(), Map.of()))
                .containsExactly(
                        new double[] {-0.29382990756, -0.45707108830, 1.03932330439, -0.10774059111, 0.52215193363},
                        within(1e-9));
        Map<String, Double> values = new HashMap<>(new LeastSquares().estimate(sample(), Map.of()));
        values.put("scale", 1.3);
        assertThat(new Har()
                        .filter(Values.of(values), sample(), Innovations.normal())
                        .predict(80)
                        .variance())
                .isCloseTo(1.188363354654746, within(1e-10));
    }

    @Test
    void estimatesTheOthersGivenAFixedCoefficient() {
        assertThat(estimates(sample(), Map.of("daily", 0.25)))
                .startsWith(new double[] {-0.19583772386, 0.25, 0.21586225510, 0.10408330235}, within(1e-9));
    }

    @Test
    void itsOwnExpectationStandsInForMissingMeasures() {
        assertThat(estimates(sample(30, 40, 41, 60), Map.of()))
                .containsExactly(
                        new double[] {-0.29976617332, -0.44335245762, 1.01930657691, -0.07761133462, 0.53782039490},
                        within(1e-7));
    }

    @Test
    void followsTheReturnsThroughALongGapButNotAShortOne() {
        Values values = Values.of(
                Map.of("omega", -0.1, "daily", 0.3, "weekly", 0.4, "monthly", 0.2, "sigma_u", 0.5, "scale", 1.3));
        IntToDoubleFunction afterACrash = gap -> {
            Sample calm = sample(IntStream.range(80 - gap, 80).toArray());
            Sample crash = sample(IntStream.range(80 - gap, 80).toArray());
            crash.values()[79] = -8;
            return new Har()
                            .filter(values, crash, Innovations.normal())
                            .predict(80)
                            .variance()
                    / new Har()
                            .filter(values, calm, Innovations.normal())
                            .predict(80)
                            .variance();
        };
        assertThat(afterACrash.applyAsDouble(5)).isEqualTo(1);
        assertThat(afterACrash.applyAsDouble(6)).isBetween(4.0, 20.0);
    }

    @Test
    void refusesAConstantMeasure() {
        Sample flat = sample();
        Arrays.fill(flat.input(ModelInput.MEASURE), 2);
        assertThatThrownBy(() -> estimates(flat, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--measure");
    }
}
