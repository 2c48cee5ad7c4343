package org.quantail.distribution.sged;

import org.quantail.api.Plugin;
import org.quantail.distribution.fixtures.LawOnBoundsTest;

class SkewedGeneralisedErrorTest extends LawOnBoundsTest {
    @Override
    protected Plugin plugin() {
        return new SkewedGeneralisedError();
    }

    @Override
    protected double[][] corners() {
        return new double[][] {{0.25, 0.1}, {0.25, 10}, {1, 1}, {50, 0.1}, {50, 10}};
    }

    @Override
    protected double tolerance() {
        return 1e-9;
    }
}
