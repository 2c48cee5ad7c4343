package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.Content;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.SeriesTable.Day;

/** Turns one column into returns, and refuses whatever would make them wrong. */
final class ColumnReader {
    private static final int FEWEST_RETURNS = 2;
    private static final int SURELY_PRICES = 30;

    private final Layout layout;
    private final int column;
    private final String name;
    private final ReadOptions options;
    private final boolean prices;
    private final List<String> warnings;

    ColumnReader(Layout layout, int column, String name, ReadOptions options, List<String> tableWarnings) {
        this.layout = layout;
        this.column = column;
        this.name = name;
        this.options = options;
        this.prices = options.content() == Content.PRICES;
        this.warnings = new ArrayList<>(tableWarnings);
    }

    ReturnSeries read(List<Day> all) {
        List<Day> present = withValues(inRange(all));
        DecimalMark mark = decimalMark(present);
        List<Day> days = withoutRepeats(present, mark);
        double[] values = days.stream().mapToDouble(day -> value(day, mark)).toArray();
        int lost = prices ? 1 : 0;
        if (values.length - lost < FEWEST_RETURNS) {
            String range = options.from() != null || options.to() != null
                    ? " between --from and --to. Widen the range."
                    : ". Give a longer history.";
            throw new InputException("column " + Cells.quoted(name) + " has only " + values.length
                    + (values.length == 1 ? " value" : " values") + range);
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            throw new InputException("column " + Cells.quoted(name) + " is constant at " + cell(days.get(0))
                    + ", so there is no risk to measure. Choose another with --column.");
        }
        if (!prices && values.length >= SURELY_PRICES && Arrays.stream(values).allMatch(value -> value > 0)) {
            throw new InputException(
                    "every value in column " + Cells.quoted(name)
                            + " is above zero, so they are not returns. For prices, leave out --returns. For gross returns such as 1.01, take logs first.");
        }
        if (prices
                && ColumnNames.RETURN.contains(ColumnNames.key(name))
                && Math.abs(Arrays.stream(values).average().orElseThrow() - 1) < 0.05) {
            throw new InputException(
                    "column " + Cells.quoted(name)
                            + " looks like gross returns such as 1.01, not prices. Take their logs, and add --returns decimal.");
        }
        double[] returns = new double[values.length - lost];
        double factor = options.content() == Content.DECIMAL_RETURNS ? 100 : 1;
        Arrays.setAll(returns, t -> prices ? 100 * Math.log(values[t + 1] / values[t]) : factor * values[t]);
        List<LocalDate> dates =
                days.stream().skip(lost).map(Day::date).filter(Objects::nonNull).toList();
        warnings.addAll(
                Plausibility.warnings(new ReturnSeries(name, returns, dates, List.of(), List.of()), options.content()));
        return new ReturnSeries(
                name,
                returns,
                dates,
                List.copyOf(warnings),
                days.stream().map(Day::row).toList());
    }

    /** Returns the column's numbers by day, in whatever unit they are written. */
    Map<Day, Double> raw(List<Day> all) {
        List<Day> present = withValues(inRange(all));
        DecimalMark mark = decimalMark(present);
        Map<Day, Double> numbers = new LinkedHashMap<>();
        withoutRepeats(present, mark).forEach(day -> numbers.put(day, value(day, mark)));
        return numbers;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the column's numbers on given rows, each of which must have one. */
    double[] numbers(List<Row> rows) {
        List<Day> days = rows.stream().map(row -> new Day(row, null)).toList();
        DecimalMark mark = decimalMark(days);
        double[] numbers =
                days.stream().mapToDouble(day -> Numbers.parse(cell(day), mark)).toArray();
        for (int i = 0; i < numbers.length; i++) {
            if (Double.isNaN(numbers[i])) {
                throw refusal(
                        days.get(i),
                        "is not a number, and a regressor needs one on every day. Fill it in, or remove the row.");
            }
        }
        if (Arrays.stream(numbers).allMatch(value -> value == numbers[0])) {
            throw new InputException(
                    "the regressor " + Cells.quoted(name) + " is constant, so it explains nothing. Leave it out.");
        }
        return numbers;
    }

    private String cell(Day day) {
        return day.row().cell(column);
    }

    /** The first return of the range needs the last price before it. */
    private List<Day> inRange(List<Day> days) {
        LocalDate from = options.from();
        LocalDate to = options.to();
        int first = 0;
        int end = days.size();
        for (int i = 0; i < days.size(); i++) {
            LocalDate date = days.get(i).date();
            if (date != null && from != null && date.isBefore(from)) {
                first = !prices ? i + 1 : Cells.isMissing(cell(days.get(i))) ? first : i;
            }
            if (date != null && to != null && date.isAfter(to)) {
                end = Math.min(end, i);
            }
        }
        return days.subList(Math.min(first, end), end);
    }

    private List<Day> withValues(List<Day> days) {
        List<Row> missing = days.stream()
                .filter(day -> Cells.isMissing(cell(day)))
                .map(Day::row)
                .toList();
        if (!missing.isEmpty()) {
            warnings.add("skipped " + Cells.lines(missing) + ", with no value in column " + Cells.quoted(name) + ".");
        }
        return days.stream().filter(day -> !Cells.isMissing(cell(day))).toList();
    }

    private DecimalMark decimalMark(List<Day> days) {
        return Optional.ofNullable(options.decimalMark())
                .or(() -> Numbers.evidence(days.stream().map(this::cell)))
                .or(() -> Numbers.evidence(layout.data().stream()
                        .flatMap(row -> IntStream.range(0, layout.width())
                                .filter(other -> other != layout.dateColumn())
                                .mapToObj(row::cell))))
                .orElseGet(() -> markThatDoesNotMatter(days));
    }

    /** Every cell is now like 12, or like 1.234 or 1,234. Prices that all have a mark give the same returns either way. */
    private DecimalMark markThatDoesNotMatter(List<Day> days) {
        List<Day> marked = days.stream()
                .filter(day -> Numbers.isNumber(cell(day)) && cell(day).matches(".*[.,].*"))
                .toList();
        if (marked.isEmpty() || (prices && marked.size() == days.size())) {
            return DecimalMark.POINT;
        }
        throw refusal(
                marked.get(0), "may have a decimal mark or a thousands mark. Add --decimal point or --decimal comma.");
    }

    private List<Day> withoutRepeats(List<Day> days, DecimalMark mark) {
        List<Day> kept = new ArrayList<>();
        List<Row> repeats = new ArrayList<>();
        for (Day day : days) {
            Day last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || day.date() == null || !day.date().equals(last.date())) {
                kept.add(day);
            } else if (value(day, mark) == value(last, mark)) {
                repeats.add(day.row());
            } else {
                throw refusal(
                        day,
                        "differs from " + Cells.quoted(cell(last)) + " on line "
                                + last.row().line() + ", for the same date " + day.date() + ". Keep one row a day.");
            }
        }
        if (!repeats.isEmpty()) {
            warnings.add("skipped " + Cells.lines(repeats) + ", where the date and the value repeat.");
        }
        return kept;
    }

    private double value(Day day, DecimalMark mark) {
        double value = Numbers.parse(cell(day), mark);
        if (Double.isNaN(value)) {
            throw refusal(
                    day,
                    Numbers.isNumber(cell(day))
                            ? "does not fit the decimal " + mark.name().toLowerCase(Locale.ROOT)
                                    + " in use. Write all numbers alike."
                            : "is not a number. Correct it, or leave the cell empty to skip that day.");
        }
        if (cell(day).endsWith("%") && options.content() != Content.PERCENT_RETURNS) {
            throw refusal(day, "is a percentage. If the column holds returns, add --returns percent.");
        }
        if (prices && value <= 0) {
            throw refusal(
                    day,
                    "is not a price above zero. Correct it, or add --returns percent or --returns decimal if the column holds returns.");
        }
        if (Math.abs(value) > 1e30 || (prices && value < 1e-30)) {
            throw refusal(day, "is beyond any real price or return. Correct it.");
        }
        return value;
    }

    private InputException refusal(Day day, String cause) {
        return new InputException("line " + day.row().line() + ", column " + Cells.quoted(name) + ": "
                + Cells.quoted(cell(day)) + " " + cause);
    }
}
