package org.quantail.api.model;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What stands in for the derivatives that a law does not give. */
final class Differences {
    /** Takes the derivatives that are not wanted. */
    static final Gradient IGNORED = new Gradient() {
        @Override
        public void add(String name, double derivative) {}

        @Override
        public void addThrough(ToDoubleFunction<Innovation> moment, double derivative) {}
    };

    // Long enough that a difference of differences is not lost in rounding.
    private static final double STEP = 1e-4;

    private Differences() {}

    static double at(double z, DoubleUnaryOperator function) {
        double step = STEP * Math.max(1, Math.abs(z));
        return (function.applyAsDouble(z + step) - function.applyAsDouble(z - step)) / (2 * step);
    }
}
