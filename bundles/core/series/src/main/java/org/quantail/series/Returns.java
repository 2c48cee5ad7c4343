package org.quantail.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ColumnReader.Values;
import org.quantail.series.ReadOptions.Content;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;
import org.quantail.series.layout.Layout;

/** Turns a column's numbers into returns, unless they are not what the options say they are. */
final class Returns {
    private static final int FEWEST_RETURNS = 2;
    private static final int SURELY_PRICES = 30;

    private Returns() {}

    static ReturnSeries of(Values values, ReadOptions options, Layout layout, Columns columns) {
        double[] numbers = values.numbers();
        Content content = options.content();
        int lost = content.isLevel() ? 1 : 0;
        requireVaried(values, options, lost);
        if (content == Content.PRICES) {
            requirePrices(values);
        } else if (content != Content.LEVELS) {
            requireReturns(values, content);
        }
        if (content != Content.PRICES && content != Content.PNL) {
            requireNoCodes(values);
        }
        double[] returns = new double[numbers.length - lost];
        for (int t = 0; t < returns.length; t++) {
            returns[t] = switch (content) {
                case PRICES -> 100 * Math.log(numbers[t + 1] / numbers[t]);
                case LEVELS -> numbers[t + 1] - numbers[t];
                case PERCENT_RETURNS -> options.simpleReturns() ? logOfSimple(values, t, 100) : numbers[t];
                case DECIMAL_RETURNS -> options.simpleReturns() ? logOfSimple(values, t, 1) : 100 * numbers[t];
                case PNL -> numbers[t];
            };
        }
        List<LocalDate> dates = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (Day day : values.days()) {
            rows.add(day.row());
            if (day.date() != null) {
                dates.add(day.date());
            }
        }
        List<String> warnings = new ArrayList<>(values.warnings());
        ReturnSeries series = new ReturnSeries(
                values.name(),
                returns,
                dates.isEmpty() ? List.of() : List.copyOf(dates.subList(lost, dates.size())),
                warnings,
                rows,
                reading(values, layout));
        Meanings.doubt(values, options, columns).ifPresent(warnings::add);
        warnings.addAll(Plausibility.warnings(series, dates, options.content()));
        return series;
    }

    /** {@code whole} is what the column writes for 100%. */
    private static double logOfSimple(Values values, int index, double whole) {
        if (values.numbers()[index] <= -whole) {
            throw refusal(
                    values,
                    index,
                    "is a loss of everything or more, which has no log return. Check the unit of --returns, or leave the day out with --to.");
        }
        return 100 * Math.log1p(values.numbers()[index] / whole);
    }

    /** Returns the changes of a column of levels, each on its later row. */
    static Values differences(Values levels) {
        double[] numbers = levels.numbers();
        if (numbers.length >= SURELY_PRICES && !Meanings.wanders(numbers, 0.5)) {
            throw new InputException(
                    "column " + Cells.quoted(levels.name())
                            + " already looks like changes, and --changes absolute would take their differences. Use --returns pnl.");
        }
        return new Values(
                levels.name(),
                levels.column(),
                levels.days().stream().skip(1).toList(),
                IntStream.range(1, numbers.length)
                        .mapToDouble(t -> numbers[t] - numbers[t - 1])
                        .toArray(),
                levels.warnings());
    }

    private static InputException refusal(Values values, int index, String cause) {
        return Cells.refusal(values.days().get(index).row(), values.column(), values.name(), cause);
    }

    private static void requireVaried(Values values, ReadOptions options, int lost) {
        int count = values.numbers().length;
        if (count - lost < FEWEST_RETURNS) {
            String range = options.from() != null || options.to() != null
                    ? " between --from and --to. Widen the range."
                    : ". Give a longer history.";
            throw new InputException("column " + Cells.quoted(values.name())
                    + (count == 0
                            ? " has no values"
                            : count == 1 ? " has only 1 value" : " has only " + count + " values")
                    + range);
        }
        if (Numbers.isConstant(values.numbers())) {
            throw new InputException("column " + Cells.quoted(values.name()) + " is constant at " + values.cell(0)
                    + ", so there is no risk to measure. Choose another with --column.");
        }
    }

    private static void requirePrices(Values values) {
        if (ColumnNames.RETURN.contains(ColumnNames.key(values.name()))
                && Math.abs(Arrays.stream(values.numbers()).average().orElseThrow() - 1) < 0.05) {
            throw new InputException(
                    "column " + Cells.quoted(values.name())
                            + " looks like gross returns such as 1.01, not prices. Subtract 1, and add --returns decimal --simple-returns.");
        }
    }

    private static void requireReturns(Values values, Content content) {
        double[] numbers = values.numbers();
        if (numbers.length >= SURELY_PRICES && Arrays.stream(numbers).allMatch(value -> value > 0)) {
            throw new InputException("every value in column " + Cells.quoted(values.name())
                    + (content == Content.PNL
                            ? " is above zero, so they are not daily P&L. For a value or a running total, use --changes absolute in place of --returns."
                            : " is above zero, so they are not returns. For prices, leave out --returns; for a yield or a spread, use --changes absolute."
                                    + " For gross returns such as 1.01, subtract 1 and add --simple-returns."));
        }
    }

    private static void requireNoCodes(Values values) {
        double[] numbers = values.numbers();
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == -99.99 || numbers[i] == -999) {
                throw refusal(
                        values,
                        i,
                        "is a vendor's code for no value. Empty such cells, or leave them out with --from or --to.");
            }
        }
    }

    /** Shows the conventions by an example: the last day, as it is written and as it was taken. */
    private static String reading(Values values, Layout layout) {
        int last = values.numbers().length - 1;
        Day day = values.days().get(last);
        long oldest = values.days().get(0).row().line();
        long newest = day.row().line();
        String number =
                BigDecimal.valueOf(values.numbers()[last]).stripTrailingZeros().toPlainString();
        return "Read lines " + Math.min(oldest, newest) + " to " + Math.max(oldest, newest)
                + (oldest < newest ? ", oldest first" : ", newest first")
                + (layout.titles().isEmpty() ? "" : ", and skipped " + Cells.lines(layout.titles()) + " as a title")
                + ". On line " + newest + ", "
                + (day.date() == null
                        ? ""
                        : Cells.quoted(day.row().cell(layout.dateColumn())) + " is " + day.date() + " and ")
                + Cells.quoted(values.cell(last)) + " is " + number + ".";
    }
}
