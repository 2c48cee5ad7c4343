package org.quantail.distribution.jsu;

import org.quantail.api.Plugin;
import org.quantail.distribution.fixtures.LawOnBoundsTest;

class JohnsonSuTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new JohnsonSu();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{0.5, -10}, {0.5, 0}, {0.5, 10}, {100, -10}, {100, 0}, {100, 10}};
    }

    @Override
    protected double tolerance() {
        // On the bounds one rounding of a far quantile moves its probability by parts in 1e9.
        return 1e-7;
    }
}
