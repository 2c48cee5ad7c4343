package org.quantail.books;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.result.Allocation;
import org.quantail.api.risk.Risk;
import org.quantail.engine.portfolio.Attribution;
import org.quantail.support.rows.Fields;

/**
 * A book's risk at one level, and where it comes from. A number that does not exist is NaN.
 *
 * @param standalone each position's risk if it were held alone, in percent of the book's base
 * @param afterTrade the risk of the book after a trade, if there is one
 */
public record BookRisk(
        HeldBook book, Risk risk, Attribution attribution, List<Risk> standalone, Optional<Risk> afterTrade)
        implements Allocation {
    /** No risk. */
    public static final Risk ZERO = new Risk(0, 0);

    /** A risk that could not be computed. */
    public static final Risk UNKNOWN = new Risk(Double.NaN, Double.NaN);

    private record PositionRisk(String name, double weight, Risk marginal, Risk component, Risk standalone)
            implements Part {}

    @Override
    public List<Part> positions() {
        return IntStream.range(0, standalone.size()).mapToObj(this::position).toList();
    }

    private Part position(int i) {
        double weight = book.portfolio().weights()[i];
        Risk marginal = new Risk(attribution.marginalVar()[i], attribution.marginalEs()[i]);
        Risk component = weight == 0 || risk.equals(ZERO)
                ? ZERO
                : new Risk(weight * marginal.valueAtRisk(), weight * marginal.expectedShortfall());
        return new PositionRisk(book.portfolio().names().get(i), weight, marginal, component, standalone.get(i));
    }

    @Override
    public String method() {
        return attribution.byTailDays() ? "the days in the tail" : "covariance";
    }

    @Override
    public Risk diversification() {
        return difference(undiversified(), risk);
    }

    @Override
    public Optional<Risk> tradeEffect() {
        return afterTrade.map(after -> difference(after, risk));
    }

    private Risk undiversified() {
        return new Risk(
                standalone.stream().mapToDouble(Risk::valueAtRisk).sum(),
                standalone.stream().mapToDouble(Risk::expectedShortfall).sum());
    }

    private static Risk difference(Risk one, Risk other) {
        return new Risk(one.valueAtRisk() - other.valueAtRisk(), one.expectedShortfall() - other.expectedShortfall());
    }

    /** Adds its fields to those that any forecast has. */
    public Fields addTo(Fields fields) {
        put(fields, "undiversified_", undiversified());
        put(fields, "diversification_", diversification());
        afterTrade.ifPresent(after ->
                fields.put("trade", put(put(new Fields(), "", after), "incremental_", difference(after, risk))));
        return fields.put("attribution", attribution.byTailDays() ? "tail_days" : "covariance")
                .put(
                        "positions",
                        IntStream.range(0, standalone.size())
                                .mapToObj(this::positionFields)
                                .toList());
    }

    private Fields positionFields(int i) {
        Part part = position(i);
        Fields fields = new Fields().put("name", part.name()).put("weight", part.weight());
        book.exposure().ifPresent(known -> fields.put("amount", book.amounts()[i]));
        fields.put("marginal_var", part.marginal().valueAtRisk())
                .put("marginal_es", part.marginal().expectedShortfall());
        return put(put(fields, "component_", part.component()), "standalone_", part.standalone());
    }

    private Fields put(Fields fields, String prefix, Risk figures) {
        return book.put(
                book.put(fields, prefix + "var", figures.valueAtRisk()), prefix + "es", figures.expectedShortfall());
    }

    @Override
    public String toString() {
        return positions().toString();
    }
}
