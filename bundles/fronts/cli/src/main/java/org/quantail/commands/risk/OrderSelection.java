package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.model.Parameter;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.engine.estimation.ModelSpec;
import picocli.CommandLine;

/** The options that pick the orders p and q by an information criterion. */
final class OrderSelection {
    private static final int USUAL_LIMIT = 2;
    private static final List<String> ORDERS = List.of("p", "q");

    enum Criterion {
        AIC,
        BIC
    }

    @CommandLine.Option(
            names = "--select",
            paramLabel = "CRITERION",
            order = 40,
            description = "aic or bic: pick the orders of the mean and the model that you have not given.")
    private @Nullable Criterion criterion;

    @CommandLine.Option(
            names = "--max-order",
            paramLabel = "N",
            order = 41,
            description = "The highest order that --select tries. Default: 2.")
    private @Nullable Integer limit;

    /** Returns the combinations from which each cell of the grid is chosen: without --select, only itself. */
    List<List<Combination>> candidates(Grid grid, Lease lease) {
        if (criterion == null) {
            if (limit != null) {
                throw new InputException(
                        "--max-order limits --select, which is not given. Add --select aic or --select bic.");
            }
            return grid.models().stream().map(List::of).toList();
        }
        List<List<Combination>> candidates = new ArrayList<>();
        for (Combination cell : grid.asNamed()) {
            Model model = Objects.requireNonNull(cell.model());
            List<Combination> all = grid.models(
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

    private static long fixedCount(Combination cell) {
        ModelSpec spec = Objects.requireNonNull(cell.model()).spec();
        return spec.parameters().stream()
                .map(Parameter::name)
                .filter(spec.fixed()::containsKey)
                .count();
    }

    /** An order that is out of range, or that the user has given, does not resolve, and so is passed over. */
    private List<String> orders(Resolved<?> plugin, Lease lease) {
        int highest = limit == null ? USUAL_LIMIT : Limits.within("--max-order", limit, 1, 10);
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
                        .thenComparingDouble(fitted -> criterion == Criterion.BIC
                                ? fitted.fit().bic()
                                : fitted.fit().aic()));
    }

    Optional<String> criterion() {
        return Optional.ofNullable(criterion).map(chosen -> chosen.name().toLowerCase(Locale.ROOT));
    }
}
