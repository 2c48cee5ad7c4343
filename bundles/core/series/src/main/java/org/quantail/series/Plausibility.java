package org.quantail.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Signs that a series which reads cleanly is still not what the user thinks it is. */
final class Plausibility {
    // Just under the log return of a three-for-two split.
    private static final double SPLIT = 38;
    // In average moves: about 20 standard deviations.
    private static final double OUT_OF_CHARACTER = 30;
    private static final double REVERSAL = -0.42;
    private static final int LONG_GAP_DAYS = 14;
    private static final int STALE_RUN = 5;
    private static final double STALE_SHARE = 0.1;

    private Plausibility() {}

    static List<String> warnings(ReturnSeries series, ReadOptions.Content content) {
        double typical =
                Arrays.stream(series.returns()).map(Math::abs).average().orElseThrow();
        return Stream.of(
                        units(typical, content),
                        jump(series, typical),
                        reversal(series.returns()),
                        spacing(series),
                        staleness(series))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> units(double typical, ReadOptions.Content content) {
        String size = String.format(Locale.ROOT, "the average daily move is %.2g%%. ", typical);
        if (content == ReadOptions.Content.PERCENT_RETURNS && typical < 0.04) {
            return Optional.of(size + "If 0.01 means 1%, use --returns decimal.");
        }
        if (typical > 15) {
            return Optional.of(size
                    + (content == ReadOptions.Content.DECIMAL_RETURNS
                            ? "If 1 means 1%, use --returns percent."
                            : "Check that this is the right column."));
        }
        return Optional.empty();
    }

    private static Optional<String> jump(ReturnSeries series, double typical) {
        double[] returns = series.returns();
        int[] jumps = IntStream.range(0, returns.length)
                .filter(t -> Math.abs(returns[t]) > Math.min(SPLIT, OUT_OF_CHARACTER * typical))
                .toArray();
        return jumps.length == 0 || typical > 15
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "the log return on %s is %.1f%%%s. Check for a wrong price or an unadjusted split.",
                        series.label(jumps[0]),
                        returns[jumps[0]],
                        jumps.length > 1 ? ", and " + (jumps.length - 1) + " more are as large" : ""));
    }

    /** Changes of numbers that are themselves returns have an autocorrelation near -0.5. */
    private static Optional<String> reversal(double[] returns) {
        double products = 0;
        double squares = 0;
        for (int t = 1; t < returns.length; t++) {
            products += returns[t] * returns[t - 1];
            squares += returns[t] * returns[t];
        }
        return returns.length >= 100 && products < REVERSAL * squares
                ? Optional.of(
                        "large moves are mostly undone the next day. The column may hold wrong prices, or gross returns rather than prices.")
                : Optional.empty();
    }

    private static Optional<String> spacing(ReturnSeries series) {
        List<LocalDate> dates = series.dates();
        long[] gaps = IntStream.range(1, dates.size())
                .mapToLong(t -> ChronoUnit.DAYS.between(dates.get(t - 1), dates.get(t)))
                .toArray();
        if (gaps.length == 0) {
            return Optional.empty();
        }
        long median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        if (median > 4) {
            return Optional.of("rows are about " + median + " days apart, so a 'day' in the results is one row.");
        }
        long weekly = Arrays.stream(gaps).filter(gap -> gap >= 7).count();
        if (weekly >= 10 && weekly > gaps.length / 50) {
            return Optional.of(
                    weekly
                            + " returns span a week or more, and each counts as one day. Use --from or --to to keep to daily rows.");
        }
        int longest = IntStream.range(0, gaps.length)
                .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                .orElseThrow();
        return gaps[longest] > LONG_GAP_DAYS
                ? Optional.of("there is no value for " + gaps[longest] + " days before " + dates.get(longest + 1)
                        + ", and that gap counts as one day.")
                : Optional.empty();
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
                ? Optional.of(zeros + " of " + series.size() + " returns are zero, " + longest + " in a row up to "
                        + series.label(longestEnd)
                        + ". Stale prices distort the estimates, and make risk look lower than it is.")
                : Optional.empty();
    }
}
