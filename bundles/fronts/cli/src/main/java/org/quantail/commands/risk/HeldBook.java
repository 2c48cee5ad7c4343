package org.quantail.commands.risk;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Side;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.series.AlignedReturns;
import org.quantail.series.ReturnSeries;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/**
 * A book as the user gave it.
 *
 * @param file the file of its positions
 * @param amounts each position in money; NaN if there is no base in money
 * @param inMoney whether it was given in money. Its returns are then a percentage of gross exposure, and else of capital
 * @param base that exposure or capital in money, if it is known
 */
record HeldBook(
        String name,
        String file,
        Portfolio portfolio,
        double[] amounts,
        AlignedReturns calendar,
        boolean inMoney,
        Optional<Position> base) {
    /** Returns the book's own history as a series. */
    Input input() {
        double[] history = portfolio.history();
        ReturnSeries series = new ReturnSeries(name, history, calendar.dates(), List.of(), List.of(), basis());
        return new Input(name, file, series, Sample.of(history), portfolio);
    }

    /** Returns this book's assets and days with the sizes of an earlier one, whose positions are its first. */
    HeldBook sizedAs(HeldBook earlier) {
        Portfolio resized = new Portfolio(
                portfolio.names(), Arrays.copyOf(earlier.portfolio.weights(), portfolio.size()), portfolio.returns());
        return new HeldBook(
                name, file, resized, Arrays.copyOf(earlier.amounts, portfolio.size()), calendar, inMoney, base);
    }

    /** Returns the series to backtest, and describes the book in the report. */
    Input toBacktest(Findings findings) {
        if (portfolio.isFlat()) {
            throw new InputException(file
                    + ": the positions cancel on every day, so the book has no risk, and there is nothing to test.");
        }
        findings.section("portfolio", fields());
        findings.footnote(Text.paragraph(basis() + " Long is the book as it is held, and short is its mirror image."));
        return input();
    }

    Fields fields() {
        int days = portfolio.days();
        return new Fields()
                .put("name", name)
                .put("text", basis())
                .put("percent_of", inMoney ? "gross" : "capital")
                .put("base", base.map(Position::amount))
                .put("positions", portfolio.size())
                .put("gross", gross())
                .put("net", net())
                .put("n", days)
                .put("from", date(0))
                .put("to", date(days - 1))
                .put("dropped_days", calendar.droppedDays());
    }

    /** Says what the percentages are of. */
    String basis() {
        return "The book has " + Text.count(portfolio.size(), "position") + ". Its returns are simple, in percent of "
                + (inMoney ? "its gross exposure" : "capital")
                + base.map(known -> " of " + money(known.amount())).orElse("") + ". "
                + (inMoney ? "Net" : "Gross exposure is " + Text.decimals(100 * gross(), 1) + "% of that, and net")
                + " exposure is " + Text.decimals(100 * net(), 1) + "%" + (inMoney ? " of that." : ".");
    }

    private double gross() {
        return Arrays.stream(portfolio.weights()).map(Math::abs).sum();
    }

    private double net() {
        return Arrays.stream(portfolio.weights()).sum();
    }

    Optional<LocalDate> date(int day) {
        return calendar.dates().isEmpty()
                ? Optional.empty()
                : Optional.of(calendar.dates().get(day));
    }

    String label(int day) {
        return date(day).map(LocalDate::toString).orElse("day " + (day + 1));
    }

    /** Sets a field to a loss in percent of the base, and another to the same in money, if that is known. */
    Fields put(Fields fields, String field, double percent) {
        fields.put(field, percent);
        base.ifPresent(known -> fields.put(field + "_amount", known.loss(Side.LONG, percent)));
        return fields;
    }

    /** Writes a loss in money if that is known, and else in percent. */
    String show(double percent) {
        return base.map(known -> money(known.loss(Side.LONG, percent))).orElseGet(() -> percent(percent));
    }

    String showChange(double percent) {
        return (percent > 0 ? "+" : "") + show(percent);
    }

    static String percent(double value) {
        return Double.isFinite(value) ? Text.decimals(value + 0.0, 3) + "%" : "-";
    }

    String money(double amount) {
        return Text.decimals(
                amount + 0.0, base.filter(known -> known.amount() >= 100_000).isPresent() ? 0 : 2);
    }
}
