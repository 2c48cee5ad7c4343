package org.quantail.series.dates;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** The changes from row to row, by which a column of bare numbers shows itself to be a calendar. */
final class Steps {
    private Steps() {}

    /** Leaves out repeats, which a long table has, and whatever is no number. */
    static double[] of(double[] numbers) {
        return IntStream.range(1, numbers.length)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .filter(step -> Math.abs(step) > 0)
                .toArray();
    }

    /** A few may go back, where a long table starts its next ticker. */
    static boolean runOneWay(double[] steps) {
        return steps.length >= 2
                && Math.abs(Arrays.stream(steps).map(Math::signum).sum()) >= 0.8 * steps.length;
    }

    static boolean mostly(double[] steps, DoublePredicate condition) {
        return 2 * Arrays.stream(steps).filter(condition).count() > steps.length;
    }

    static double medianSize(double[] numbers) {
        double[] sizes = Arrays.stream(numbers)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
    }
}
