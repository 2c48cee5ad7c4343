package org.quantail.engine.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimiserTest {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private static Minimum minimise(
            ToDoubleFunction<double[]> function, UnaryOperator<double[]> gradient, Region region, double... start) {
        Minimiser minimiser = new Minimiser(
                new Objective() {
                    @Override
                    public Point at(double[] x) {
                        return new Point(x, function.applyAsDouble(x), () -> gradient.apply(x));
                    }

                    @Override
                    public double[][] curvature(double[] x) {
                        return IntStream.range(0, x.length)
                                .mapToObj(i -> Vectors.unit(x.length, i))
                                .toArray(double[][]::new);
                    }
                },
                region);
        return minimiser.polish(minimiser.from(start, null));
    }

    private static Minimum rosenbrock(Region region) {
        ToDoubleFunction<double[]> function = x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
        return minimise(function, x -> region.gradient(function, x), region, -0.5, 0.5);
    }

    private static Region upTo(double first, List<ToDoubleFunction<double[]>> margins) {
        return new Region(new double[] {-FAR, -FAR}, new double[] {first, FAR}, margins);
    }

    @Test
    void doesNotCreepAlongABoundThatHasAnInfiniteSlope() {
        AtomicInteger evaluations = new AtomicInteger();
        Objective cusp = new Objective() {
            @Override
            public Point at(double[] x) {
                evaluations.incrementAndGet();
                return new Point(x, 1000 * Math.pow(1 - x[0], 0.3) + Math.pow(x[1] - 1, 2), () ->
                        new double[] {-300 * Math.pow(Math.max(1e-6, 1 - x[0]), -0.7), 2 * (x[1] - 1)});
            }

            /** As differences give it: steep in the first coordinate, and tied to the second. */
            @Override
            public double[][] curvature(double[] x) {
                return new double[][] {{1e14, 1.3e7}, {1.3e7, 2}};
            }
        };
        Minimum minimum = new Minimiser(cusp, upTo(1, List.of())).from(new double[] {1, 0}, null);
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.x()).containsExactly(new double[] {1, 1}, within(1e-4));
        assertThat(evaluations).hasValueLessThan(100);
    }

    @Test
    void followsACurvedValley() {
        Minimum minimum = rosenbrock(upTo(FAR, List.of()));
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.x()).containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void landsExactlyOnABound() {
        Minimum minimum = rosenbrock(upTo(0.3, List.of()));
        assertThat(minimum.x()[0]).isEqualTo(0.3);
        assertThat(minimum.x()[1]).isCloseTo(0.09, within(1e-8));
    }

    /** The textbook answer for Rosenbrock's function on the unit disk. */
    @Test
    void slidesAlongACurvedConstraint() {
        Minimum minimum = rosenbrock(upTo(FAR, List.of(x -> 1 - x[0] * x[0] - x[1] * x[1])));
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.x()).containsExactly(new double[] {0.7864, 0.6177}, within(1e-4));
    }

    @Test
    void convergesOnAKink() {
        Minimum minimum = minimise(
                x -> 3 * Math.abs(x[0] - x[1]) + Math.pow(x[1] - 2, 2),
                x -> new double[] {Math.copySign(3, x[0] - x[1]), Math.copySign(3, x[1] - x[0]) + 2 * (x[1] - 2)},
                upTo(FAR, List.of()),
                -1,
                0.3);
        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.x()).containsExactly(new double[] {2, 2}, within(1e-3));
    }

    @Test
    void claimsNoConvergenceWithAWrongGradientOrNoMinimum() {
        Region plane = upTo(FAR, List.of());
        assertThat(minimise(x -> Vectors.dot(x, x), x -> Vectors.times(-2, x), plane, 1, 1)
                        .converged())
                .isFalse();
        assertThat(minimise(x -> x[0] + x[1] * x[1], x -> new double[] {1, 2 * x[1]}, plane, 1, 1)
                        .converged())
                .isFalse();
    }
}
