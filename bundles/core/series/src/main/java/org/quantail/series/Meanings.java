package org.quantail.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quantail.series.ColumnReader.Values;
import org.quantail.series.ReadOptions.Content;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;

/** Signs, in a column's name and its numbers, that it holds something other than the options say. */
final class Meanings {
    private static final Set<String> SIMPLE =
            ColumnNames.keys("ret retx dlret dlyret dlyretx mthret sprtrn vwretd vwretx ewretd ewretx"
                    + " mktrf smb hml rmw cma mom umd dailyreturn dailyreturns totalreturn pctchange pctchg simplereturn simplereturns"
                    + " changepercent percentchange 涨跌幅 騰落率 등락률");
    private static final List<String> SIMPLE_WORDS =
            List.of("simple", "arithmetic", "discrete", "pct", "change", "chg", "performance", "ret");
    private static final List<String> LOG_WORDS =
            List.of("log", "ln", "logret", "logreturn", "logreturns", "continuous");
    private static final List<String> LEVEL_WORDS =
            List.of("yield", "yld", "ytm", "spread", "oas", "bp", "bps", "pnl", "dgs", "ust");
    private static final int TELLING = 30;

    private Meanings() {}

    static Optional<String> doubt(Values values, ReadOptions options, Columns columns) {
        String column = "column " + Cells.quoted(values.name());
        List<String> words = ColumnNames.words(values.name());
        if (options.content() == Content.PRICES) {
            // A high-yield fund has a price.
            return !Collections.disjoint(words, LEVEL_WORDS) && !words.contains("high")
                    ? Optional.of(
                            column
                                    + " is named like a yield, a spread or P&L, but is read as prices, whose log returns are taken."
                                    + " For its differences, add --changes absolute; if it holds each day's P&L, --returns pnl.")
                    : Optional.empty();
        }
        if (options.content() == Content.LEVELS) {
            return Optional.empty();
        }
        if (values.numbers().length >= TELLING && wanders(values.numbers(), 0.8)) {
            return Optional.of("each value in " + column
                    + " is close to the one before, as in a level or a running total, and unlike daily changes."
                    + " For its differences, use --changes absolute in place of --returns.");
        }
        if (options.content() == Content.PNL) {
            return Optional.empty();
        }
        if (ColumnNames.PROFIT.contains(ColumnNames.key(values.name()))) {
            return Optional.of(
                    column + " is named like P&L, but is read as returns. If it holds money, use --returns pnl.");
        }
        Optional<Boolean> shown = areSimple(values, options, columns);
        if (shown.isPresent()) {
            return shown.filter(simple -> simple != options.simpleReturns())
                    .map(
                            simple -> column
                                    + (simple
                                            ? " is read as log returns, but the file's prices show that it holds simple ones, whose large losses are then understated. Add --simple-returns."
                                            : " is read as simple returns, but the file's prices show that it holds logs. Leave out --simple-returns."));
        }
        if (!Collections.disjoint(words, LOG_WORDS)) {
            return Optional.of(column + " is named like log returns. If it holds those, leave out --simple-returns.")
                    .filter(warning -> options.simpleReturns());
        }
        boolean simple = SIMPLE.contains(ColumnNames.key(values.name()))
                || !Collections.disjoint(words, SIMPLE_WORDS)
                || values.name().contains("%")
                || Numbers.isPercentage(values.cell(0));
        return Optional.of(column
                        + " is read as log returns, but such a column usually holds simple ones, whose large losses would be understated."
                        + " If it does, add --simple-returns.")
                .filter(warning -> simple && !options.simpleReturns());
    }

    /** Tells whether returns are simple, if the prices on their rows fit one kind far better than the other. */
    private static Optional<Boolean> areSimple(Values values, ReadOptions options, Columns columns) {
        int price = Stream.of(ColumnNames.ADJUSTED_CLOSE, ColumnNames.CLOSE, ColumnNames.LAST, ColumnNames.PRICE)
                .flatMap(names -> columns.named(names).stream())
                .findFirst()
                .orElse(values.column());
        if (price == values.column()) {
            return Optional.empty();
        }
        DecimalMark mark = columns.decimalMark(price).orElse(DecimalMark.POINT);
        double[] prices = values.days().stream()
                .mapToDouble(day -> Numbers.parse(day.row().cell(price), mark))
                .toArray();
        int simple = 0;
        int logs = 0;
        for (int t = 1; t < prices.length; t++) {
            double change = prices[t] / prices[t - 1] - 1;
            double given = values.numbers()[t] / (options.content() == Content.PERCENT_RETURNS ? 100 : 1);
            double near = (change - Math.log1p(change)) / 4;
            simple += Math.abs(given - change) < near ? 1 : 0;
            logs += Math.abs(given - Math.log1p(change)) < near ? 1 : 0;
        }
        return Math.max(simple, logs) >= Math.max(prices.length / 4, 5 + 5 * Math.min(simple, logs))
                ? Optional.of(simple > logs)
                : Optional.empty();
    }

    /** Tells whether the correlation of each number with the one before is above a bound. */
    static boolean wanders(double[] numbers, double bound) {
        double mean = Arrays.stream(numbers).average().orElse(0);
        double steps = 0;
        double squares = 0;
        for (int t = 1; t < numbers.length; t++) {
            steps += Math.pow(numbers[t] - numbers[t - 1], 2);
            squares += Math.pow(numbers[t] - mean, 2);
        }
        return steps < 2 * (1 - bound) * squares;
    }
}
