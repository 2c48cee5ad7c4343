package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.model.Parameter;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Grid;
import org.quantail.service.plan.Model;

/**
 * Picks the orders p and q by an information criterion.
 *
 * @param criterion aic or bic, if orders are to be picked
 * @param highest the highest order to try
 */
record OrderSelection(Optional<String> criterion, int highest) {
    private static final List<String> ORDERS = List.of("p", "q");

    /** Returns the candidates from which each cell of the grid is chosen: without --select, only itself. */
    List<List<Candidate>> candidates(Grid grid, Lease lease) {
        if (criterion.isEmpty()) {
            return grid.models().stream().map(List::of).toList();
        }
        List<List<Candidate>> candidates = new ArrayList<>();
        for (Candidate cell : grid.asNamed()) {
            Model model = Objects.requireNonNull(cell.model());
            List<Candidate> all = grid.models(
                    orders(model.mean(), lease),
                    orders(model.volatility(), lease),
                    List.of(model.distribution().label()));
            // An order that drops a fixed parameter would ignore --fix.
            long most = all.stream().mapToLong(OrderSelection::fixedCount).max().orElseThrow();
            candidates.add(all.stream()
                    .filter(candidate -> fixedCount(candidate) == most)
                    .toList());
        }
        grid.checked(candidates.stream().flatMap(List::stream).toList());
        if (candidates.stream().allMatch(choice -> choice.size() == 1)) {
            throw new InputException(
                    "--select has no order to pick. Name a mean or a model that has orders, and leave them out.");
        }
        return candidates;
    }

    private static long fixedCount(Candidate cell) {
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        return spec.parameters().stream()
                .map(Parameter::name)
                .filter(spec.fixed()::containsKey)
                .count();
    }

    /** An order that is out of range, or that the user has given, does not resolve, and so is passed over. */
    private List<String> orders(Resolved<?> plugin, Lease lease) {

        List<String> options =
                plugin.plugin().options().stream().map(Option::name).toList();
        List<String> labels = List.of(plugin.label());
        for (String order : ORDERS) {
            List<String> longer = new ArrayList<>();
            for (String label : labels) {
                boolean positional = !label.contains("=") && options.indexOf(order) == label.split(":", -1).length - 1;
                IntStream.rangeClosed(0, highest)
                        .mapToObj(value -> label + ":" + (positional ? "" : order + "=") + value)
                        .filter(text -> resolves(text, plugin, lease))
                        .forEach(longer::add);
            }
            labels = longer.isEmpty() ? labels : longer;
        }
        return labels;
    }

    private static boolean resolves(String label, Resolved<?> like, Lease lease) {
        try {
            lease.resolve(like.provider().kind().spi(), label);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** A fit that converged beats one that did not. */
    Fitted best(List<Fitted> tried) {
        return Collections.min(
                tried,
                Comparator.comparing((Fitted fitted) -> !fitted.fit().estimate().converged())
                        .thenComparingDouble(fitted -> criterion.equals(Optional.of("bic"))
                                ? fitted.fit().bic()
                                : fitted.fit().aic()));
    }
}
