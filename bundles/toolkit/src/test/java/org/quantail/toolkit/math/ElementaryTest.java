package org.quantail.toolkit.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ElementaryTest {
    private static double worstUlps(DoubleStream points, DoubleUnaryOperator ours, DoubleUnaryOperator strict) {
        return points.map(x ->
                        Math.abs(ours.applyAsDouble(x) - strict.applyAsDouble(x)) / Math.ulp(strict.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    @Test
    void bothAreWithinTwoUlpsOfTheStrictFunctions() {
        SplittableRandom random = new SplittableRandom(1);
        for (double reach : new double[] {1e-9, 1e-3, 0.01, 1, 30, 745}) {
            assertThat(worstUlps(
                            random.doubles(50_000, -reach, Math.min(reach, 709)),
                            Elementary::exp2,
                            x -> StrictMath.pow(2, x)))
                    .as("2^x within %s of 0", reach)
                    .isLessThanOrEqualTo(2);
            DoubleStream positive =
                    random.doubles(50_000, -reach, Math.min(reach, 709)).map(StrictMath::exp);
            assertThat(worstUlps(positive, Elementary::log, StrictMath::log))
                    .as("ln within %s of 0", reach)
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void aSumWithAPowerOfTwoIsWithinThreeUlps() {
        assertThat(worstUlps(
                        new SplittableRandom(3).doubles(50_000, -30, 1030),
                        x -> Elementary.plusExp2(0.3, 0x1.7p-12, Math.min(x, 1023)),
                        x -> 0.3 + 0x1.7p-12 * StrictMath.pow(2, Math.min(x, 1023))))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void expLiesBetweenThoseOfTheNumbersAroundItsArgument() {
        assertThat(new SplittableRandom(2).doubles(50_000, 4, 700).flatMap(x -> DoubleStream.of(x, -x)))
                .allMatch(x -> Elementary.exp(x) > StrictMath.exp(x - 2 * Math.ulp(x))
                        && Elementary.exp(x) < StrictMath.exp(x + 2 * Math.ulp(x)));
    }

    @Test
    void theEndsOfTheRangeAreAsInMath() {
        for (double x : new double[] {0, -800, 800e300, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertThat(Double.valueOf(Elementary.exp(x))).isEqualTo(Double.valueOf(Math.exp(x)));
        }
        for (double x : new double[] {0, 1, -1, Double.MIN_VALUE, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertThat(Double.valueOf(Elementary.log(x))).isEqualTo(Double.valueOf(Math.log(x)));
        }
        assertThat(Elementary.pow(0, 0.3)).isZero();
    }
}
