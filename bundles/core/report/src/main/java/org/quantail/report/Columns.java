package org.quantail.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantail.commands.Fields;

/**
 * The columns of numbers behind the charts, in a form that compresses well. {@code data.js} undoes it.
 *
 * <p>A column is rounded to whole units of a power of ten, and each value is stored as its distance from a prediction:
 * the value before it, grown as a guide column grew. VaR moves with volatility, so that distance is mostly 0 or ±1.
 * Equal columns are stored once.
 */
final class Columns {
    /** In place of a guide: the prediction is the value before. */
    static final int PREVIOUS = -1;

    /** In place of a guide: the prediction is zero. */
    private static final int ZERO = -2;

    private static final int TYPICAL_DIGITS = 4;
    private static final int MOST_DIGITS = 10;
    private static final int EXACT_DIGITS = 15;
    private static final double LARGEST_PREDICTION = 1e15;

    private final List<Rounded> columns = new ArrayList<>();
    private final Map<Rounded, Integer> positions = new HashMap<>();
    private final List<Fields> encoded = new ArrayList<>();

    private record Rounded(int decimals, long[] units) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Rounded that && decimals == that.decimals && Arrays.equals(units, that.units);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(units);
        }
    }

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
        return add(new Rounded(decimals, units), guide);
    }

    /** Adds a column of dates, or of positions where the data has no dates. */
    Fields days(List<String> labels) {
        boolean dated = labels.get(0).contains("-");
        long[] units = labels.stream()
                .mapToLong(label -> dated ? LocalDate.parse(label).toEpochDay() : Long.parseLong(label))
                .toArray();
        return new Fields().put("dated", dated).put("column", add(new Rounded(0, units), PREVIOUS));
    }

    private int add(Rounded column, int guide) {
        return positions.computeIfAbsent(column, added -> {
            Coding best = Stream.of(PREVIOUS, ZERO, guide)
                    .distinct()
                    .map(each -> code(column.units(), each))
                    .min(Comparator.comparingLong(Coding::bits))
                    .orElseThrow();
            columns.add(column);
            encoded.add(new Fields()
                    .put("decimals", column.decimals())
                    .put("guide", best.guide())
                    .put("steps", best.steps()));
            return columns.size() - 1;
        });
    }

    private Coding code(long[] units, int guide) {
        long[] steps = units.clone();
        for (int t = 1; guide != ZERO && t < units.length; t++) {
            double grown = Double.NaN;
            if (guide != PREVIOUS) {
                long[] other = columns.get(guide).units();
                grown = Math.floor((double) units[t - 1] * other[t] / other[t - 1] + 0.5);
            }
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

    List<Fields> encoded() {
        return encoded;
    }
}
