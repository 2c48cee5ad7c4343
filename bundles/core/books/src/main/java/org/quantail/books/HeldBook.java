package org.quantail.books;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.quantail.api.model.ModelInput;
import org.quantail.api.result.Book;
import org.quantail.api.result.DayRange;
import org.quantail.api.risk.Risk;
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
public record HeldBook(
        String name,
        String file,
        Portfolio portfolio,
        double[] amounts,
        AlignedReturns calendar,
        boolean inMoney,
        OptionalDouble base)
        implements Book {
    /** Returns a book. {@code returns} gives those of some assets, on the days that they share. */
    public static HeldBook of(String name, String file, Sizes sizes, Function<List<String>, AlignedReturns> returns) {
        List<String> names = List.copyOf(sizes.byName().keySet());
        AlignedReturns calendar = returns.apply(names);
        double[] given = sizes.byName().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double money = sizes.base().orElse(Double.NaN);
        double[] weights = Arrays.stream(given)
                .map(size -> sizes.inMoney() && size != 0 ? size / money : size)
                .toArray();
        return new HeldBook(
                name,
                file,
                new Portfolio(names, weights, calendar.returns()),
                sizes.inMoney()
                        ? given
                        : Arrays.stream(given).map(weight -> weight * money).toArray(),
                calendar,
                sizes.inMoney(),
                sizes.base().stream().mapToDouble(Double::doubleValue).findFirst());
    }

    /** Returns the book's own history as a series. */
    public ReturnSeries series() {
        return new ReturnSeries(name, portfolio.history(), calendar.dates(), List.of(), List.of(), text());
    }

    @Override
    public DayRange days() {
        return days(0, portfolio.days() - 1);
    }

    DayRange days(int first, int last) {
        return new DayRange(first, last - first + 1, date(first), date(last));
    }

    @Override
    public OptionalDouble amount(double percent) {
        return base.stream().map(money -> money * (percent / 100)).findFirst();
    }

    /** Returns VaR and ES in money, if the base is known. */
    public Optional<Risk> amount(Risk percent) {
        return base.stream()
                .mapToObj(money -> new Risk(
                        amount(percent.valueAtRisk()).orElseThrow(),
                        amount(percent.expectedShortfall()).orElseThrow()))
                .findFirst();
    }

    @Override
    public boolean isFlat() {
        return portfolio.isFlat();
    }

    /** Returns this book's assets and days with the sizes of an earlier one, whose positions are its first. */
    public HeldBook sizedAs(HeldBook earlier) {
        Portfolio resized = new Portfolio(
                portfolio.names(),
                Arrays.copyOf(earlier.portfolio.weights(), portfolio.size()),
                portfolio.returns(),
                portfolio.inputs());
        return new HeldBook(
                name, file, resized, Arrays.copyOf(earlier.amounts, portfolio.size()), calendar, inMoney, base);
    }

    /** Returns this book with the inputs that models of its assets declare, for each position. */
    public HeldBook withInputs(List<Map<ModelInput, double[]>> inputs) {
        Portfolio supplied = new Portfolio(portfolio.names(), portfolio.weights(), portfolio.returns(), inputs);
        return new HeldBook(name, file, supplied, amounts, calendar, inMoney, base);
    }

    /** Returns the book as the JSON has it. */
    public Fields fields() {
        int days = portfolio.days();
        return new Fields()
                .put("name", name)
                .put("text", text())
                .put("percent_of", inMoney ? "gross" : "capital")
                .put("base", base)
                .put("positions", portfolio.size())
                .put("gross", gross())
                .put("net", net())
                .put("n", days)
                .put("from", date(0))
                .put("to", date(days - 1))
                .put("dropped_days", calendar.droppedDays());
    }

    @Override
    public String text() {
        return "The book has " + Text.count(portfolio.size(), "position") + ". Its returns are simple, in percent of "
                + (inMoney ? "its gross exposure" : "capital")
                + (base.isPresent() ? " of " + Text.money(base.getAsDouble(), base.getAsDouble()) : "") + ". "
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
        amount(percent).ifPresent(money -> fields.put(field + "_amount", money));
        return fields;
    }
}
