package org.quantail.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.Fixtures;
import org.quantail.engine.compose.VarianceRegression;
import org.quantail.toolkit.laws.Innovations;

/** With a density of exp(−|z|^power), the best mean is the return that has the least sum of such distances to the others. */
class CuspSearchTest {
    private static final double POWER = 0.8;
    private static final int WINDOW = 400;
    private static final int REFITS = 200;
    private static final Sample RETURNS = Sample.of(Arrays.stream(Fixtures.noise(5, WINDOW + REFITS))
            .map(z -> z * (1 + Math.abs(z)))
            .toArray());

    private static final class Peaked extends Fixtures.Part implements Distribution {
        Peaked() {
            super(Parameter.of("nu", 1, Range.above(0)));
        }

        @Override
        public Innovation innovation(Values values) {
            return Innovations.generalisedError(values.get("nu"));
        }
    }

    private static final class FlatWithCusps extends Fixtures.Flat {
        @Override
        public boolean hasCusps(Values values) {
            return true;
        }
    }

    /** Returns the log-likelihood at the best variance, but for a constant. */
    private static double profile(double[] returns, double mean) {
        return -returns.length
                / POWER
                * Math.log(Arrays.stream(returns)
                        .map(r -> Math.pow(Math.abs(r - mean), POWER))
                        .sum());
    }

    private static boolean isBehind(Estimate estimate, Sample window) {
        double best = Arrays.stream(window.values())
                .filter(mean -> Math.abs(mean) < 0.4)
                .map(mean -> profile(window.values(), mean))
                .max()
                .orElseThrow();
        return profile(window.values(), estimate.parameters().get("mu")) < best - 0.01;
    }

    @Test
    void dailyRefitsMoveToTheCuspThatHasBecomeTheBest() {
        ModelSpec spec = new ModelSpec(new Fixtures.Level(), new FlatWithCusps(), new Peaked(), Map.of("nu", POWER));
        CuspWatch watch = new CuspWatch();
        Estimate last = new Estimator(spec, RETURNS.slice(0, WINDOW, WINDOW)).estimate();
        int behind = 0;
        for (int end = WINDOW + 1; end <= RETURNS.size(); end++) {
            Sample window = RETURNS.slice(end - WINDOW, end, end);
            last = new Estimator(spec, window).estimateFrom(last, 1, watch);
            behind += isBehind(last, window) ? 1 : 0;
        }
        assertThat(behind).isLessThanOrEqualTo(REFITS / 100);
    }

    @Test
    void aRegressorInTheVarianceDoesNotHideTheCusps() {
        ModelSpec spec = new ModelSpec(
                new Fixtures.Level(),
                new VarianceRegression(new FlatWithCusps(), List.of("x")),
                new Peaked(),
                Map.of("nu", POWER, "v_x", 0.0));
        Sample returns = RETURNS.withRegressor("x", Fixtures.noise(6, RETURNS.size() + 1));
        for (int end = WINDOW; end <= returns.size(); end += 25) {
            Sample window = returns.slice(end - WINDOW, end, end);
            assertThat(isBehind(new Estimator(spec, window).estimate(), window)).isFalse();
        }
    }
}
