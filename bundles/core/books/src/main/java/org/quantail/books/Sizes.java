package org.quantail.books;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.series.Holdings;

/**
 * How much of each asset a book holds.
 *
 * @param byName negative for short
 * @param inMoney whether they are amounts of money, and not fractions of capital
 * @param base the money that the book's percentages are of, if it is known
 */
public record Sizes(Map<String, Double> byName, boolean inMoney, Optional<Double> base) {
    /** Positions, with the name of their file. */
    public record Listed(String file, Holdings holdings) {}

    /**
     * Returns the sizes of a book, followed by those after a trade if there is one. Both have the same base.
     *
     * @param capital the value of a book of weights, if the user gave it
     */
    public static List<Sizes> of(Listed book, Optional<Listed> trade, Optional<Double> capital) {
        Holdings held = book.holdings();
        if (held.inMoney() && capital.isPresent()) {
            throw new InputException(
                    book.file() + " gives amounts of money, so --position cannot apply. Leave it out.");
        }
        Map<String, Double> after = new LinkedHashMap<>(held.sizes());
        trade.ifPresent(added -> {
            if (added.holdings().inMoney() != held.inMoney()) {
                throw new InputException("one of " + book.file() + " and " + added.file()
                        + " gives weights, and the other money. Give both alike.");
            }
            added.holdings().sizes().forEach((name, size) -> after.merge(spelling(name, held), size, Double::sum));
        });
        double gross = gross(held.sizes()) > 0 ? gross(held.sizes()) : gross(after);
        Optional<Double> base = held.inMoney() ? Optional.of(gross) : capital;
        Sizes before = new Sizes(held.sizes(), held.inMoney(), base);
        return trade.isEmpty() ? List.of(before) : List.of(before, new Sizes(after, held.inMoney(), base));
    }

    private static String spelling(String name, Holdings held) {
        return held.sizes().containsKey(name)
                ? name
                : held.sizes().keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name);
    }

    private static double gross(Map<String, Double> sizes) {
        return sizes.values().stream().mapToDouble(Math::abs).sum();
    }
}
