package org.quantail.distribution.nig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantail.api.Plugin;
import org.quantail.distribution.fixtures.LawOnBoundsTest;

class NormalInverseGaussianTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new NormalInverseGaussian();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{0.01, -0.99}, {0.01, 0}, {0.01, 0.99}, {500, -0.99}, {500, 0}, {500, 0.99}};
    }

    @Override
    protected double tolerance() {
        return 1e-9;
    }

    @ParameterizedTest
    @MethodSource("bounds")
    void hasASmoothMeanAbsoluteValue(double[] corner) {
        double shape = corner[0];
        double skew = corner[1];
        // A jump would swamp a third difference at this step.
        DoubleUnaryOperator half =
                step -> law(shape * (1 + 1e-7 * step), skew + 1e-8 * step).partialMean(0);
        for (int i = 0; i < 200; i++) {
            double third = half.applyAsDouble(i + 3)
                    - 3 * half.applyAsDouble(i + 2)
                    + 3 * half.applyAsDouble(i + 1)
                    - half.applyAsDouble(i);
            assertThat(third).isCloseTo(0, within(1e-13));
        }
    }
}
