package org.quantail.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.Fixtures;

/** A likelihood in which only one start leads to the best maximum, and that start is itself hopeless. */
class ManyMaximaTest {
    private static final Sample RETURNS = Sample.of(Fixtures.noise(1, 100));

    /** Peaks at place = 1 and 11, and at the mirror image of the higher one. */
    private static final class Peaks extends Fixtures.Part implements VolatilityModel {
        Peaks() {
            super(
                    Parameter.of("omega", 1, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                    Parameter.of("place", 0.9, Range.ANY));
        }

        @Override
        public List<Map<String, Double>> otherStarts() {
            return List.of(Map.of("place", 1.1), Map.of("place", -13.0));
        }

        @Override
        public boolean hasManyMaxima() {
            return true;
        }

        @Override
        public Map<String, Double> relabel(Values values, Sample residuals) {
            return values.get("place") < 0 ? Map.of("place", -values.get("place")) : Map.of();
        }

        @Override
        public VolatilityFilter filter(Values values, Sample residuals, Innovation innovation) {
            return new Fixtures.Flat().filter(values, residuals, innovation);
        }

        @Override
        public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
            double size = Math.abs(values.get("place"));
            double height = Math.max(-Math.pow(size - 1, 2), 0.1 - Math.pow(size - 11, 2));
            return () -> Arrays.stream(filter(values, residuals, innovation).logDensities())
                    .map(logDensity -> logDensity + height)
                    .toArray();
        }
    }

    private static Estimator estimator() {
        return new Estimator(new ModelSpec(new Fixtures.Level(), new Peaks(), Fixtures.NORMAL, Map.of()), RETURNS);
    }

    @Test
    void everyStartIsSearchedAndTheBestIsRelabelled() {
        assertThat(estimator().estimate().values().get("place")).isCloseTo(11, within(1e-3));
        assertThat(estimator().estimateFirst(20).values().get("place")).isCloseTo(11, within(1e-3));
    }

    @Test
    void dailyRefitsSearchFromTheFirstHalf() {
        assertThat(estimator().estimateFirst(1).values().get("place")).isCloseTo(1, within(1e-3));
    }
}
