package org.quantail.series.measure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells a volatility from a variance, which in percent are of one size. From month to month, absolute returns go as the
 * root of a variance, and as the square of the root of a volatility.
 */
final class VolatilitySigns {
    private static final int MONTH = 22;
    private static final int FEWEST_MONTHS = 6;
    // The power is 1 for a variance and 2 for a volatility. Real variances reach 1.4.
    private static final double DIVIDING_POWER = 1.6;

    private VolatilitySigns() {}

    static boolean shownBy(double[] measure, double[] returns) {
        int[] days = IntStream.range(0, measure.length)
                .filter(day -> measure[day] > 0)
                .toArray();
        int months = days.length / MONTH;
        if (months < FEWEST_MONTHS) {
            return false;
        }
        double[] measured = centredLogs(days, day -> Math.sqrt(measure[day]));
        double[] moved = centredLogs(days, day -> Math.abs(returns[day]));
        double spread = dot(measured, measured);
        double power = dot(measured, moved) / spread;
        double error = Math.sqrt((dot(moved, moved) / spread - power * power) / (months - 2));
        return power > Math.max(DIVIDING_POWER, 1 + 3 * error);
    }

    private static double[] centredLogs(int[] days, IntToDoubleFunction size) {
        double[] logs = IntStream.range(0, days.length / MONTH)
                .mapToDouble(month -> Math.log(Arrays.stream(days, month * MONTH, (month + 1) * MONTH)
                        .mapToDouble(size)
                        .sum()))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        return Arrays.stream(logs).map(log -> log - mean).toArray();
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(i -> left[i] * right[i])
                .sum();
    }
}
