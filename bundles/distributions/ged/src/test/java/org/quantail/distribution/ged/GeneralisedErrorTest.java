package org.quantail.distribution.ged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.distribution.fixtures.LawOnBoundsTest;

class GeneralisedErrorTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new GeneralisedError();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{0.25}, {1}, {2}, {50}};
    }

    @Override
    protected double tolerance() {
        return 1e-9;
    }

    @Test
    void staysLinearWhereTheKernelUnderflows() {
        // SciPy: gennorm(50, scale=1/gennorm(50).std()).pdf(0)
        double peak = 0.2889495372410392;
        assertThat(law(50).cdf(1e-7)).isCloseTo(0.5 + 1e-7 * peak, within(1e-15));
        assertThat(law(50).quantile(0.5 + 1e-7 * peak)).isCloseTo(1e-7, within(1e-15));
    }
}
