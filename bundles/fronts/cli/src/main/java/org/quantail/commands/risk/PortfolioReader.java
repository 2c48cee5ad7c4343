package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.InputException;
import org.quantail.commands.Invocation;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.series.AlignedReturns;
import org.quantail.series.Holdings;

/** Reads a book, and the same book after a trade. */
record PortfolioReader(Invocation invocation, DataOptions data, String file, AssetFiles assets, Findings findings) {
    /**
     * Returns the book, followed by the one after the trade if there is one. Both have the same base.
     *
     * @param capital what {@code --position} gave
     */
    List<HeldBook> read(Optional<Position> capital, Optional<String> tradeFile) {
        Holdings held = holdings(file);
        if (held.inMoney() && capital.isPresent()) {
            throw new InputException(file + " gives amounts of money, so --position cannot apply. Leave it out.");
        }
        Map<String, Double> after = new LinkedHashMap<>(held.sizes());
        tradeFile.ifPresent(named -> {
            Holdings trade = holdings(named);
            if (trade.inMoney() != held.inMoney()) {
                throw new InputException(
                        "one of " + file + " and " + named + " gives weights, and the other money. Give both alike.");
            }
            trade.sizes().forEach((name, size) -> after.merge(spelling(name, held), size, Double::sum));
        });
        assets.read(after.keySet());

        double gross = gross(held.sizes()) > 0 ? gross(held.sizes()) : gross(after);
        Optional<Double> base = held.inMoney() ? Optional.of(gross) : capital.map(Position::amount);
        String name = InputReader.stem(file);
        List<HeldBook> books = new ArrayList<>(List.of(book(name, held.sizes(), held.inMoney(), base)));
        books.get(0).calendar().warnings().forEach(warning -> findings.warn(name + ": " + warning));
        invocation.recording().series(name, books.get(0).input().series());
        if (tradeFile.isPresent()) {
            HeldBook traded = book(name + " after the trade", after, held.inMoney(), base);
            if (traded.portfolio().days() != books.get(0).portfolio().days()) {
                findings.warn("the trade's new assets shorten the history, which is a part of the change in risk.");
                traded.calendar().warnings().forEach(warning -> findings.warn(traded.name() + ": " + warning));
            }
            books.add(traded);
        }
        return books;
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

    private Holdings holdings(String named) {
        try {
            Holdings holdings = Holdings.of(
                    new FileRows(invocation, Map.of()).read(named),
                    data.readOptions().decimalMark());
            holdings.warnings().forEach(warning -> findings.warn(named + ": " + warning));
            return holdings;
        } catch (InputException e) {
            throw new InputException(named + ": " + e.getMessage(), e);
        }
    }

    private HeldBook book(String name, Map<String, Double> sizes, boolean inMoney, Optional<Double> base) {
        List<String> names = List.copyOf(sizes.keySet());
        AlignedReturns calendar = assets.aligned(names);
        double[] given =
                sizes.values().stream().mapToDouble(Double::doubleValue).toArray();
        double money = base.orElse(Double.NaN);
        double[] weights = Arrays.stream(given)
                .map(size -> inMoney && size != 0 ? size / money : size)
                .toArray();
        return new HeldBook(
                name,
                file,
                new Portfolio(names, weights, calendar.returns()),
                inMoney
                        ? given
                        : Arrays.stream(given).map(weight -> weight * money).toArray(),
                calendar,
                inMoney,
                base.map(amount -> new Position(amount, true)));
    }
}
