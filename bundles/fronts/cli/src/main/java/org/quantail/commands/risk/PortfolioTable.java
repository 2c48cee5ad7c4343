package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.commands.TextTable;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.support.text.Text;

/** A book's forecasts as people read them. Positions are shown for the first forecast only, to fit a screen. */
final class PortfolioTable {
    private static final int MOST_POSITIONS = 15;
    // A share of a hedge that is nearly perfect means nothing.
    private static final double MOST_SHARE = 100;

    private final HeldBook book;
    private final int horizon;
    private final TextTable totals;
    private final List<BookRisk> risks = new ArrayList<>();

    PortfolioTable(HeldBook book, int horizon, boolean hasTrade) {
        this.book = book;
        this.horizon = horizon;
        List<String> headings = new ArrayList<>(List.of("Model", "Side", "Tail>", "VaR>", "ES>"));
        book.base().ifPresent(known -> headings.add("VaR in %>"));
        headings.add("Diversification>");
        headings.addAll(hasTrade ? List.of("Trade: VaR>", "Trade: ES>") : List.of());
        this.totals = new TextTable(headings);
    }

    void add(BookRisk one, Optional<Risk> afterTrade) {
        boolean sameModel =
                !risks.isEmpty() && risks.get(risks.size() - 1).cell().equals(one.cell());
        double valueAtRisk = one.risk().valueAtRisk();
        List<String> cells = new ArrayList<>(List.of(
                sameModel ? "" : one.cell().label(),
                RiskOptions.word(one.level().side()),
                Text.percent(one.level().alpha()),
                book.show(valueAtRisk),
                book.show(one.risk().expectedShortfall())));
        book.base().ifPresent(known -> cells.add(HeldBook.percent(valueAtRisk)));
        cells.add(book.show(one.undiversified().valueAtRisk() - valueAtRisk));
        afterTrade
                .map(after -> BookRisk.difference(after, one.risk()))
                .ifPresent(change -> cells.addAll(
                        List.of(book.showChange(change.valueAtRisk()), book.showChange(change.expectedShortfall()))));
        totals.add(cells);
        risks.add(one);
    }

    String render(Stress stress) {
        boolean hasRisk = !book.portfolio().isFlat();
        return Text.paragraph(book.name() + ": risk over the " + (horizon == 1 ? "day" : horizon + " days") + " after "
                        + book.label(book.portfolio().days() - 1))
                + "\n" + totals + "\n" + (hasRisk ? positions(risks.get(0)) + stress.render() : "")
                + Text.paragraph(
                        book.basis()
                                + (risks.stream().anyMatch(one -> one.level().side() == Side.SHORT)
                                        ? " Long is the book as it is held, and short is its mirror image."
                                        : "")
                                + " Diversification is the sum of the positions' VaRs alone, less the book's. Marginal VaR is the change in VaR as a percentage of a small purchase.");
    }

    private String positions(BookRisk one) {
        Portfolio portfolio = book.portfolio();
        List<Integer> order = IntStream.range(0, portfolio.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Math.abs(one.component(book, i).valueAtRisk())))
                .toList();
        TextTable table = new TextTable(
                "Position",
                "Size>",
                "Component VaR>",
                "Share>",
                "Component ES>",
                "Marginal VaR>",
                "Marginal ES>",
                "VaR alone>");
        for (int i : order.subList(0, Math.min(order.size(), MOST_POSITIONS))) {
            table.add(row(one, portfolio.names().get(i), List.of(i)));
        }
        if (order.size() > MOST_POSITIONS) {
            table.add(row(
                    one,
                    Text.count(order.size() - MOST_POSITIONS, "other"),
                    order.subList(MOST_POSITIONS, order.size())));
        }
        if (order.size() > 1) {
            table.add(row(one, "All", order));
        }
        String estimates = one.details().stream()
                .map(detail -> detail.name() + " " + Text.digits(detail.estimate(), 4))
                .collect(Collectors.joining(", "));
        return Text.paragraph("By " + one.cell().label() + ", "
                        + RiskOptions.word(one.level().side()) + " at "
                        + Text.percent(one.level().alpha()) + ", shared by "
                        + (one.attribution().byTailDays() ? "the days in the tail" : "covariance")
                        + (estimates.isEmpty() ? "" : " (" + estimates + ")") + ":")
                + "\n" + table + "\n";
    }

    private List<String> row(BookRisk one, String name, List<Integer> positions) {
        ToDoubleFunction<IntToDoubleFunction> sum =
                field -> positions.stream().mapToDouble(field::applyAsDouble).sum();
        double component = sum.applyAsDouble(i -> one.component(book, i).valueAtRisk());
        double share = component / one.risk().valueAtRisk();
        int first = positions.get(0);
        return List.of(
                name,
                book.show(100 * sum.applyAsDouble(i -> book.portfolio().weights()[i])),
                book.show(component),
                Math.abs(share) < MOST_SHARE ? Text.decimals(100 * share, 1) + "%" : "-",
                book.show(sum.applyAsDouble(i -> one.component(book, i).expectedShortfall())),
                positions.size() > 1 ? "" : HeldBook.percent(one.attribution().marginalVar()[first]),
                positions.size() > 1 ? "" : HeldBook.percent(one.attribution().marginalEs()[first]),
                book.show(sum.applyAsDouble(i -> one.standalone().get(i).valueAtRisk())));
    }
}
