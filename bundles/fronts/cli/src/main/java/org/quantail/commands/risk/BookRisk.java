package org.quantail.commands.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.portfolio.Attribution;
import org.quantail.support.rows.Fields;

/**
 * One combination's forecast for a book at one level, and where it comes from. A number that does not exist is NaN.
 *
 * @param details the estimates behind it
 * @param standalone each position's risk if it were held alone, in percent of the book's base
 */
record BookRisk(
        Combination cell,
        Level level,
        double sigma,
        Risk risk,
        List<Detail> details,
        Attribution attribution,
        List<Risk> standalone) {
    static final Risk ZERO = new Risk(0, 0);
    static final Risk UNKNOWN = new Risk(Double.NaN, Double.NaN);

    /** Returns the sum of the positions' risks alone. */
    Risk undiversified() {
        return new Risk(
                standalone.stream().mapToDouble(Risk::valueAtRisk).sum(),
                standalone.stream().mapToDouble(Risk::expectedShortfall).sum());
    }

    /** Returns a position's share of the book's risk. */
    Risk component(HeldBook book, int position) {
        double weight = book.portfolio().weights()[position];
        return weight == 0 || risk.equals(ZERO)
                ? ZERO
                : new Risk(
                        weight * attribution.marginalVar()[position],
                        weight * attribution.marginalEs()[position]);
    }

    static Risk difference(Risk one, Risk other) {
        return new Risk(one.valueAtRisk() - other.valueAtRisk(), one.expectedShortfall() - other.expectedShortfall());
    }

    /** Adds its fields to those that any forecast has. */
    Fields addTo(Fields fields, HeldBook book, Optional<Risk> afterTrade) {
        put(book, fields, "undiversified_", undiversified());
        put(book, fields, "diversification_", difference(undiversified(), risk));
        afterTrade.ifPresent(after -> fields.put(
                "trade", put(book, put(book, new Fields(), "", after), "incremental_", difference(after, risk))));
        return fields.put("attribution", attribution.byTailDays() ? "tail_days" : "covariance")
                .put(
                        "positions",
                        IntStream.range(0, standalone.size())
                                .mapToObj(i -> position(book, i))
                                .toList());
    }

    private Fields position(HeldBook book, int i) {
        Fields fields = new Fields()
                .put("name", book.portfolio().names().get(i))
                .put("weight", book.portfolio().weights()[i]);
        book.base().ifPresent(known -> fields.put("amount", book.amounts()[i]));
        fields.put("marginal_var", attribution.marginalVar()[i])
                .put("marginal_es", attribution.marginalEs()[i]);
        return put(book, put(book, fields, "component_", component(book, i)), "standalone_", standalone.get(i));
    }

    private static Fields put(HeldBook book, Fields fields, String prefix, Risk risk) {
        return book.put(book.put(fields, prefix + "var", risk.valueAtRisk()), prefix + "es", risk.expectedShortfall());
    }
}
