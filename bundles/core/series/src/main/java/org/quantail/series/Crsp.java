package org.quantail.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.quantail.api.data.Row;
import org.quantail.series.ReadOptions.Content;
import org.quantail.series.ReadOptions.DecimalMark;
import org.quantail.series.cells.Cells;
import org.quantail.series.cells.ColumnNames;
import org.quantail.series.cells.Numbers;

/** The conventions of CRSP's and Compustat's stock files, which are known by the names of their columns. */
final class Crsp {
    private static final Set<String> PRICES = ColumnNames.keys("prc dlyprc mthprc altprc openprc bidlo askhi prccd");
    private static final Set<String> RETURNS = ColumnNames.keys("ret retx dlret dlretx dlyret dlyretx mthret");
    private static final Set<String> IDENTIFIERS = ColumnNames.keys("permno permco shrout");
    private static final Set<String> SPLIT_FACTOR = ColumnNames.keys("cfacpr dlycumfacpr ajexdi");
    private static final Set<Double> NO_RETURN = Set.of(-44.0, -55.0, -66.0, -77.0, -88.0, -99.0);
    // More than a quarter's dividend.
    private static final double DISAGREEMENT = 0.05;

    private final Columns columns;
    private final int column;
    private final boolean prices;
    private final boolean returns;
    private final boolean numberCodes;

    Crsp(Columns columns, int column, Content content) {
        String name = ColumnNames.key(columns.name(column));
        this.columns = columns;
        this.column = column;
        // PRC may also be a ticker, or another vendor's price of what can be below zero.
        this.prices = PRICES.contains(name) && (content == Content.PRICES || (content == Content.LEVELS && isCrsps()));
        this.returns = RETURNS.contains(name);
        this.numberCodes = returns && (content == Content.DECIMAL_RETURNS || isCrsps());
    }

    private boolean isCrsps() {
        return columns.named(IDENTIFIERS).isPresent();
    }

    /** Tells whether a cell is a code for no value: a letter or -66 and the like for a return, and 0 for a price. */
    boolean isCode(String cell) {
        if (!prices && !returns) {
            return false;
        }
        double number = Numbers.parse(cell, DecimalMark.POINT);
        return cell.matches("\\.?[A-Z]") || (prices ? number == 0 : numberCodes && NO_RETURN.contains(number));
    }

    /** Returns a number without the minus sign that marks the mean of the bid and the ask, on a day with no trade. */
    double unsigned(double number) {
        return prices ? Math.abs(number) : number;
    }

    /** Adjusts prices for splits if the table has the factor, and says what the user must know of them. */
    void adjust(List<Day> days, double[] numbers, List<String> warnings) {
        if (!prices) {
            return;
        }
        Cells.note(
                warnings,
                "took the negative price in ",
                days.stream()
                        .map(Day::row)
                        .filter(row -> number(row, column) < 0)
                        .toList(),
                " without its sign, which in CRSP's files marks the mean of the bid and the ask.");
        Optional<double[]> factors = columns.named(SPLIT_FACTOR)
                .map(factor -> days.stream()
                        .mapToDouble(day -> number(day.row(), factor))
                        .toArray())
                .filter(all -> Arrays.stream(all).allMatch(factor -> factor > 0) && !Numbers.isConstant(all));
        if (factors.isPresent()) {
            Arrays.setAll(numbers, t -> numbers[t] * (factors.get()[numbers.length - 1] / factors.get()[t]));
            warnings.add("the prices are adjusted for splits, by the file's own factor.");
        }
        columns.named(RETURNS)
                .ifPresent(stated -> IntStream.range(1, numbers.length)
                        .filter(t -> number(days.get(t).row(), stated) > -1
                                && Math.abs(numbers[t] / numbers[t - 1]
                                                - 1
                                                - number(days.get(t).row(), stated))
                                        > DISAGREEMENT)
                        .findFirst()
                        .ifPresent(t -> warnings.add(
                                "on line " + days.get(t).row().line() + ", the change in price is far from "
                                        + columns.name(stated)
                                        + ", as after a split or a large dividend. For returns that allow for those, add --column "
                                        + columns.name(stated) + " --returns decimal --simple-returns.")));
    }

    private static double number(Row row, int column) {
        return Numbers.parse(row.cell(column), DecimalMark.POINT);
    }
}
