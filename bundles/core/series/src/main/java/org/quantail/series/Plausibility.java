package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.result.Unit;

/** Signs that a series which reads cleanly is still not what the user thinks it is. */
final class Plausibility {
    // Just under the log return of a three-for-two split.
    private static final double JUMP = 38;
    // These three are in average moves, of which 30 make about 20 standard deviations.
    private static final double OUT_OF_CHARACTER = 30;
    private static final double UNUSUAL = 12;
    private static final double NEAR_A_SPLIT = 2;
    private static final double NEVER_NEAR_A_SPLIT = 6;
    private static final int NEARBY_DAYS = 5;
    // New shares for old.
    private static final int[][] SPLITS = {
        {5, 4}, {4, 3}, {3, 2}, {2, 1}, {3, 1}, {4, 1}, {5, 1}, {6, 1}, {7, 1}, {8, 1}, {10, 1}, {15, 1}, {20, 1},
        {50, 1}
    };
    private static final double WILD = 15;
    private static final double REVERSAL = -0.42;
    private static final int LONG_GAP_DAYS = 14;
    private static final int STALE_RUN = 5;
    private static final double STALE_SHARE = 0.1;

    private Plausibility() {}

    /** {@code dates} are those of the values, so they include the first price's. */
    static List<String> warnings(ReturnSeries series, List<LocalDate> dates, ReadOptions.Content content) {
        double sum = 0;
        double largest = 0;
        for (double value : series.returns()) {
            sum += Math.abs(value);
            largest = Math.max(largest, Math.abs(value));
        }
        // Without the largest, or one split in a short series would hide itself.
        double typical = (sum - largest) / (series.size() - 1);
        long[] gaps = new long[Math.max(0, dates.size() - 1)];
        for (int t = 0; t < gaps.length; t++) {
            gaps[t] = dates.get(t + 1).toEpochDay() - dates.get(t).toEpochDay();
        }
        boolean percent = content.unit() == Unit.PERCENT;
        List<String> warnings = new ArrayList<>();
        for (Optional<String> warning : List.of(
                percent ? units(typical, content) : Optional.<String>empty(),
                percent ? jump(series, typical) : outlier(series, typical),
                reversal(series.returns(), content),
                spacing(gaps, dates),
                staleness(series))) {
            if (warning.isPresent()) {
                warnings.add(warning.get());
            }
        }
        return warnings;
    }

    private static Optional<String> units(double typical, ReadOptions.Content content) {
        String advice;
        if (content == ReadOptions.Content.PERCENT_RETURNS && typical < 0.04) {
            advice = "If 0.01 means 1%, use --returns decimal.";
        } else if (typical > WILD) {
            advice = content == ReadOptions.Content.DECIMAL_RETURNS
                    ? "If 1 means 1%, use --returns percent; if the column holds money, --returns pnl."
                    : "Check that this is the right column. "
                            + (content == ReadOptions.Content.PRICES
                                    ? "For a yield or a spread near zero, add --changes absolute."
                                    : "If it holds money, use --returns pnl.");
        } else {
            return Optional.empty();
        }
        return Optional.of(String.format(Locale.ROOT, "the average daily move is %.2g%%. ", typical) + advice);
    }

    private static Optional<String> jump(ReturnSeries series, double typical) {
        double[] returns = series.returns();
        int count = 0;
        int largest = -1;
        for (int t = 0; t < returns.length; t++) {
            double size = Math.abs(returns[t]);
            if (size > Math.min(JUMP, OUT_OF_CHARACTER * typical)
                    || (size > UNUSUAL * typical
                            && size > UNUSUAL * usualMoveAround(returns, t)
                            && split(returns[t], typical).isPresent())) {
                count++;
                largest = largest < 0 || size > Math.abs(returns[largest]) ? t : largest;
            }
        }
        if (count == 0 || typical > WILD) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the log return on %s is %.1f%%%s%s. Check that this is a real move, and not a wrong price or an unadjusted split.",
                series.label(largest),
                returns[largest],
                split(returns[largest], typical)
                        .map(ratio -> ", as in a " + ratio + " split")
                        .orElse(""),
                count == 1 ? "" : count == 2 ? ", and 1 more day jumps" : ", and " + (count - 1) + " more days jump"));
    }

    /** In a column's own unit, only its other days tell what is large. */
    private static Optional<String> outlier(ReturnSeries series, double typical) {
        double[] changes = series.returns();
        return IntStream.range(0, changes.length)
                .boxed()
                .max(Comparator.comparingDouble(t -> Math.abs(changes[t])))
                .filter(t -> typical > 0 && Math.abs(changes[t]) > OUT_OF_CHARACTER * typical)
                .map(t -> String.format(
                        Locale.ROOT,
                        "the change on %s is %.6g, or %.0f average moves. Check that this is a real move, and not a wrong value or a change of unit.",
                        series.label(t),
                        changes[t],
                        Math.abs(changes[t]) / typical));
    }

    /** A crash comes among other large moves, and a split does not. This is a median, so that a wrong price cannot hide itself. */
    private static double usualMoveAround(double[] returns, int day) {
        double[] sizes = IntStream.rangeClosed(
                        Math.max(0, day - NEARBY_DAYS), Math.min(returns.length - 1, day + NEARBY_DAYS))
                .mapToDouble(t -> Math.abs(returns[t]))
                .sorted()
                .toArray();
        return sizes[sizes.length / 2];
    }

    /** Returns the split that would explain a return, such as "2-for-1". Reverse splits have whole ratios. */
    private static Optional<String> split(double logReturn, double typical) {
        for (int[] ratio : SPLITS) {
            double size = 100 * Math.log((double) ratio[0] / ratio[1]);
            if (Math.abs(Math.abs(logReturn) - size) < Math.min(NEAR_A_SPLIT * typical, NEVER_NEAR_A_SPLIT)
                    && (logReturn < 0 || ratio[1] == 1)) {
                return Optional.of(logReturn < 0 ? ratio[0] + "-for-" + ratio[1] : "1-for-" + ratio[0]);
            }
        }
        return Optional.empty();
    }

    /** Changes of numbers that are themselves returns have an autocorrelation near -0.5. */
    private static Optional<String> reversal(double[] returns, ReadOptions.Content content) {
        double products = 0;
        double squares = 0;
        for (int t = 1; t < returns.length; t++) {
            products += returns[t] * returns[t - 1];
            squares += returns[t] * returns[t];
        }
        return returns.length >= 100 && products < REVERSAL * squares
                ? Optional.of("large moves are mostly undone the next day. "
                        + (content.unit() == Unit.PERCENT
                                ? "The column may hold wrong prices, or gross returns rather than prices."
                                : "The column may hold wrong values"
                                        + (content.isLevel()
                                                ? ", or already hold changes, which --returns pnl takes as they are."
                                                : ".")))
                : Optional.empty();
    }

    private static Optional<String> spacing(long[] gaps, List<LocalDate> dates) {
        int overAWeekend = 0;
        int weekly = 0;
        int longGaps = 0;
        int longest = 0;
        for (int t = 0; t < gaps.length; t++) {
            overAWeekend += gaps[t] > 4 ? 1 : 0;
            weekly += gaps[t] >= 7 ? 1 : 0;
            longGaps += gaps[t] > LONG_GAP_DAYS ? 1 : 0;
            longest = gaps[t] > gaps[longest] ? t : longest;
        }
        if (2 * overAWeekend > gaps.length) {
            long median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
            return Optional.of("rows are about " + median + " days apart, so a 'day' in the results is one row.");
        }
        String gap = longGaps == 0
                ? ""
                : "there is a gap of " + gaps[longest] + " days before " + dates.get(longest + 1)
                        + (longGaps > 1 ? ", the longest of " + longGaps : "");
        if (weekly >= 10 && weekly > gaps.length / 50) {
            return Optional.of(weekly + " returns span a week or more, and each counts as one day"
                    + (gap.isEmpty() ? "" : "; " + gap) + ". Use --from or --to to keep to daily rows.");
        }
        return gap.isEmpty() ? Optional.empty() : Optional.of(gap + ", and its return counts as one day's.");
    }

    private static Optional<String> staleness(ReturnSeries series) {
        int zeros = 0;
        int run = 0;
        int longest = 0;
        int longestEnd = 0;
        for (int t = 0; t < series.size(); t++) {
            run = series.returns()[t] == 0 ? run + 1 : 0;
            zeros += Math.min(run, 1);
            if (run > longest) {
                longest = run;
                longestEnd = t;
            }
        }
        return longest >= STALE_RUN || zeros > STALE_SHARE * series.size()
                ? Optional.of(
                        zeros + " of " + series.size() + " returns are zero, " + longest + " in a row up to "
                                + series.label(longestEnd)
                                + ". Stale prices distort the estimates, and make risk look lower than it is. --stale skip leaves those days out.")
                : Optional.empty();
    }
}
