package org.quantail.distribution.ghst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.distribution.fixtures.LawOnBoundsTest;
import org.quantail.toolkit.laws.Innovations;

class HyperbolicSkewTTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new HyperbolicSkewT();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{4.1, -50}, {4.1, 0}, {4.1, 0.3}, {500, -50}, {500, 0}, {500, 50}};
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
    void isStudentsTWithoutSkew(double z) {
        Innovation t = Innovations.studentT(6.5);
        Innovation law = law(6.5, 0);
        assertThat(law.logDensity(z)).isCloseTo(t.logDensity(z), within(1e-12));
        assertThat(law.cdf(z)).isCloseTo(t.cdf(z), within(1e-12 * t.cdf(z)));
        assertThat(law.partialMean(z)).isCloseTo(t.partialMean(z), within(-1e-12 * t.partialMean(z)));
    }
}
