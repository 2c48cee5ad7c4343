package org.quantail.books;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

    private record PositionRisk(
            String name,
            double weight,
            OptionalDouble amount,
            Risk marginal,
            Risk component,
            Optional<Risk> componentAmount,
            Risk standalone)
            implements Part {}

    @Override
    public List<Part> positions() {
        return IntStream.range(0, standalone.size()).mapToObj(this::position).toList();
    }

    private Part position(int i) {
        double weight = book.portfolio().weights()[i];
        Risk marginal = new Risk(
                attribution.valueAtRisk().values()[i],
                attribution.expectedShortfall().values()[i]);
        Risk component = weight == 0 || risk.equals(ZERO)
                ? ZERO
                : new Risk(weight * marginal.valueAtRisk(), weight * marginal.expectedShortfall());
        return new PositionRisk(
                book.portfolio().names().get(i),
                weight,
                book.base().stream().map(known -> book.amounts()[i]).findFirst(),
                marginal,
                component,
                book.amount(component),
                standalone.get(i));
    }

    @Override
    public Optional<String> withheld() {
        return attribution.valueAtRisk().withheld().or(attribution.expectedShortfall()::withheld);
    }

    @Override
    public Optional<Risk> tradeEffectAmount() {
        return tradeEffect().flatMap(book::amount);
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
        return fields.put("attribution", "derivative")
                .put("withheld", withheld())
                .put(
                        "positions",
                        IntStream.range(0, standalone.size())
                                .mapToObj(this::positionFields)
                                .toList());
    }

    private Fields positionFields(int i) {
        Part part = position(i);
        Fields fields = new Fields().put("name", part.name()).put("weight", part.weight());
        part.amount().ifPresent(money -> fields.put("amount", money));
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
