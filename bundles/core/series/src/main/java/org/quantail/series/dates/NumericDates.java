package org.quantail.series.dates;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;
import org.quantail.series.ReadOptions.DateOrder;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.Numbers;

/** Columns of bare numbers that are dates: Unix times, runs of digits and counts of days. */
public final class NumericDates {
    // 1927 and 2064.
    private static final double FIRST_SERIAL = 10_000;
    private static final double LAST_SERIAL = 60_000;
    private static final int TELLING_ROWS = 500;

    private NumericDates() {}

    /**
     * Tells whether a column's numbers are dates.
     *
     * @param named whether its name is one for a time, though perhaps for a mere counter too
     */
    public static boolean holds(List<Row> rows, int column, boolean named) {
        List<String> cells = cells(rows.subList(0, Math.min(rows.size(), TELLING_ROWS)), column);
        double[] numbers = numbers(cells);
        if (!Steps.mostly(numbers, Double::isFinite)) {
            return false;
        }
        return !DigitDates.fitting(cells).isEmpty()
                || areSerials(numbers)
                || DayCounts.read(numbers, Table.USUAL_DAY_ZERO).isPresent()
                || UnixTimes.fit(numbers, named, column == 0);
    }

    /** Serials step by one like a counter, but skip weekends. A counter that is so large does not run backwards. */
    private static boolean areSerials(double[] numbers) {
        double[] steps = Steps.of(Arrays.stream(numbers).map(Math::floor).toArray());
        return Arrays.stream(numbers).allMatch(number -> number >= FIRST_SERIAL && number < LAST_SERIAL)
                && Steps.runOneWay(steps)
                && Steps.medianSize(steps) <= 7
                && (Steps.mostly(steps, step -> step == -1)
                        || (steps.length > 5 && Steps.mostly(steps, step -> Math.abs(step) == 7))
                        || (steps.length > 5 && skipWeekends(numbers)));
    }

    private static boolean skipWeekends(double[] numbers) {
        return Arrays.stream(numbers)
                        .mapToLong(number -> (long) number % 7)
                        .distinct()
                        .count()
                == 5;
    }

    /** Tells whether a column counts years down, in whole years or with fractions, as in 2019.25. */
    public static boolean countsYearsDown(List<Row> rows, int column) {
        double[] numbers = numbers(cells(rows, column));
        double[] steps = Steps.of(numbers);
        return Arrays.stream(numbers).allMatch(number -> number >= 1800 && number <= 2100)
                && steps.length > 0
                && Arrays.stream(steps).allMatch(step -> step < 0 && step >= -1);
    }

    /**
     * Tells whether the digits of a column count down as a calendar of any kind does: mostly by one step, and by three
     * over a weekend, or from a number too large for a counter.
     */
    public static boolean countsDaysDown(List<Row> rows, int column) {
        List<String> cells = cells(rows.subList(0, Math.min(rows.size(), TELLING_ROWS)), column);
        double[] numbers = numbers(cells.stream()
                .map(cell -> Patterns.NO_DIGIT.matcher(cell).replaceAll(""))
                .toList());
        double[] steps = Steps.of(numbers);
        double day = Steps.medianSize(steps);
        long weekends = Arrays.stream(steps).filter(step -> step == -3 * day).count();
        return steps.length >= 10
                && Steps.runOneWay(steps)
                && Steps.mostly(steps, step -> step == -day)
                && (10 * weekends >= steps.length || (day == 1 && Steps.medianSize(numbers) > 10 * LAST_SERIAL));
    }

    /** Returns the rows' stamps; none if the column holds written dates or a spreadsheet's serials. */
    static List<Stamp> read(List<Row> rows, int column, @Nullable DateOrder order, LocalDate dayZero) {
        if (!Cells.mostly(Cells.sample(rows, column), cell -> !Dates.isDate(cell) && Numbers.isPlain(plain(cell)))) {
            return List.of();
        }
        List<String> cells = cells(rows, column);
        List<DigitDates> spellings = DigitDates.fitting(cells).stream()
                .filter(spelling -> order == null || spelling.order == order)
                .toList();
        double[] numbers = numbers(cells);
        // Five digits are a serial, unless the column shows them to have lost a zero.
        if (spellings.isEmpty() || cells.stream().allMatch(cell -> cell.length() == 5)) {
            return DayCounts.read(numbers, dayZero)
                    .orElseGet(() -> UnixTimes.fit(numbers, true, true)
                            ? whole(rows, column, UnixTimes.read(numbers))
                            : List.of());
        }
        if (spellings.size() > 1) {
            throw new InputException(
                    "line " + rows.get(0).line() + ": the day, the month or the year may come first in dates like "
                            + Cells.quoted(cells.get(0)) + ". Add --date-order dmy, mdy or ymd.");
        }
        List<@Nullable Stamp> stamps = new ArrayList<>();
        cells.forEach(cell -> stamps.add(spellings.get(0).read(cell)));
        return whole(rows, column, stamps);
    }

    private static List<Stamp> whole(List<Row> rows, int column, List<@Nullable Stamp> stamps) {
        List<Stamp> whole = new ArrayList<>();
        for (Row row : rows) {
            Stamp stamp = stamps.get(whole.size());
            if (stamp == null) {
                // A row that was added by hand may have its date written out.
                stamp = new Stamp(Dates.inEitherOrder(row, column), null, null);
            }
            whole.add(stamp);
        }
        return whole;
    }

    private static List<String> cells(List<Row> rows, int column) {
        return rows.stream().map(row -> plain(row.cell(column))).toList();
    }

    /** pandas writes a whole number as 20240131.0 in a column with gaps, and NumPy writes all its digits before an exponent. */
    private static String plain(String cell) {
        Matcher whole = Patterns.WHOLE.matcher(cell);
        if (whole.matches()) {
            return whole.group(1);
        }
        return Patterns.FULL_EXPONENT.matcher(cell).matches()
                ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                : cell;
    }

    private static double[] numbers(List<String> cells) {
        return cells.stream()
                .mapToDouble(cell ->
                        cell.length() <= Dates.LONGEST && Numbers.isPlain(cell) ? Double.parseDouble(cell) : Double.NaN)
                .toArray();
    }

    /** Apart, so that a file of written dates compiles none of them. */
    private static final class Patterns {
        static final Pattern WHOLE = Pattern.compile("(-?\\d{4,})[.,]0+");
        static final Pattern FULL_EXPONENT = Pattern.compile("-?\\d\\.\\d{9,20}[eE]\\+?[01]?\\d");
        static final Pattern NO_DIGIT = Pattern.compile("\\D");
    }
}
