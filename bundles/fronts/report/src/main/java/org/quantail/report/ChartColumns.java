package org.quantail.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.Spool;

/**
 * The columns of numbers behind the charts, in a form that compresses well. {@code data.js} undoes it.
 *
 * <p>A column is rounded to whole units of a power of ten, and each value is stored as its distance from a prediction:
 * the value before it, grown as a guide column grew. VaR moves with volatility, so that distance is mostly 0 or ±1.
 * Equal columns are stored once.
 */
final class ChartColumns {
    /** In place of a guide: the prediction is the value before. */
    static final int PREVIOUS = -1;

    /** In place of a guide: the prediction is zero. */
    private static final int ZERO = -2;

    private static final int TYPICAL_DIGITS = 4;
    private static final int MOST_DIGITS = 10;
    private static final int EXACT_DIGITS = 15;
    private static final double LARGEST_PREDICTION = 1e15;

    private final List<long[]> columns = new Spool<>();
    private final List<Map<String, @Nullable Object>> encoded = new Spool<>();
    private final Map<Outline, List<Integer>> alike = new HashMap<>();

    /** What equal columns have in common. */
    private record Outline(int decimals, int hash) {}

    private record Coding(int guide, long[] steps) {
        long bits() {
            return Arrays.stream(steps)
                    .map(step -> Long.SIZE - Long.numberOfLeadingZeros(Math.abs(step)))
                    .sum();
        }
    }

    /** Adds finite values, and returns the number by which the page finds them. */
    int add(double[] values) {
        return add(values, PREVIOUS);
    }

    /** Adds values that may move in proportion to an earlier column of the same length. */
    int add(double[] values, int guide) {
        int decimals = decimals(values);
        double scale = Math.pow(10, decimals);
        long[] units =
                Arrays.stream(values).mapToLong(v -> Math.round(v * scale)).toArray();
        return add(decimals, units, guide);
    }

    /** Adds a column of dates, or of positions where the data has no dates. */
    Fields days(List<String> labels) {
        boolean dated = labels.get(0).contains("-");
        long[] units = labels.stream()
                .mapToLong(label -> dated ? LocalDate.parse(label).toEpochDay() : Long.parseLong(label))
                .toArray();
        return new Fields().put("dated", dated).put("column", add(0, units, PREVIOUS));
    }

    private int add(int decimals, long[] units, int guide) {
        List<Integer> candidates =
                alike.computeIfAbsent(new Outline(decimals, Arrays.hashCode(units)), unused -> new ArrayList<>(1));
        for (int position : candidates) {
            if (Arrays.equals(columns.get(position), units)) {
                return position;
            }
        }
        Coding best = Stream.of(PREVIOUS, ZERO, guide)
                .distinct()
                .map(each -> code(units, each))
                .min(Comparator.comparingLong(Coding::bits))
                .orElseThrow();
        candidates.add(columns.size());
        columns.add(units);
        encoded.add(new Fields()
                .put("decimals", decimals)
                .put("guide", best.guide())
                .put("steps", best.steps())
                .toMap());
        return columns.size() - 1;
    }

    private Coding code(long[] units, int guide) {
        long[] steps = units.clone();
        long[] other = guide < 0 ? units : columns.get(guide);
        for (int t = 1; guide != ZERO && t < units.length; t++) {
            double grown =
                    guide == PREVIOUS ? Double.NaN : Math.floor((double) units[t - 1] * other[t] / other[t - 1] + 0.5);
            steps[t] -= Math.abs(grown) < LARGEST_PREDICTION ? (long) grown : units[t - 1];
        }
        return new Coding(guide, steps);
    }

    /** The median keeps four digits. Money keeps its whole units, and nothing outgrows what a double holds exactly. */
    private static int decimals(double[] values) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 1e-290)
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return 0;
        }
        int typical = wholeDigits(sizes[sizes.length / 2]);
        int largest = wholeDigits(sizes[sizes.length - 1]);
        return Math.max(Math.min(TYPICAL_DIGITS - typical, MOST_DIGITS - largest), Math.min(0, EXACT_DIGITS - largest));
    }

    private static int wholeDigits(double size) {
        return (int) Math.floor(Math.log10(size)) + 1;
    }

    List<Map<String, @Nullable Object>> encoded() {
        return encoded;
    }
}
