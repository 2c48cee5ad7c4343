package org.quantail.distribution.sgt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.distribution.fixtures.LawOnBoundsTest;
import org.quantail.toolkit.laws.Innovations;

class SkewedGeneralisedTTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new SkewedGeneralisedT();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{2.1, 2, -0.99}, {2.1, 50, 0}, {2.1, 0.25, 0.5}, {500, 0.25, -0.5}, {500, 50, 0.99}};
    }

    @Override
    protected double tolerance() {
        return 1e-9;
    }

    @Override
    protected double far() {
        return 1e300;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -2.5, -0.1, 0.7, 4})
    void isStudentsTAtShape2WithoutSkew(double z) {
        Innovation t = Innovations.studentT(6.5);
        Innovation law = law(6.5, 2, 0);
        assertThat(law.logDensity(z)).isCloseTo(t.logDensity(z), within(1e-12));
        assertThat(law.cdf(z)).isCloseTo(t.cdf(z), within(1e-12 * t.cdf(z)));
        assertThat(law.partialMean(z)).isCloseTo(t.partialMean(z), within(-1e-12 * t.partialMean(z)));
    }
}
