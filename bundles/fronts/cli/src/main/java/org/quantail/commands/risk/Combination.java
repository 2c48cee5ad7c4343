package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.VarMethod;
import org.quantail.catalog.Resolved;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/**
 * One cell of a grid.
 *
 * @param model null for a method that uses none
 * @param method null for a command that forecasts nothing
 * @param label a short name for tables, which leaves out the default mean and method
 */
record Combination(@Nullable Model model, @Nullable Resolved<VarMethod> method, String label) {
    static final Combination NONE = new Combination(null, null, "");

    /** Returns the fields that open every result. */
    Fields fields(String series) {
        Optional<Model> parts = Optional.ofNullable(model);
        Fields fields = new Fields()
                .put("series", series)
                .put("mean", parts.map(named -> named.mean().label()))
                .put("model", parts.map(named -> named.volatility().label()))
                .put("dist", parts.map(named -> named.distribution().label()))
                .put("method", method == null ? null : method.label());
        parts.map(Model::correlation).ifPresent(named -> fields.put("correlation", named.label()));
        return fields;
    }

    List<Resolved<?>> plugins() {
        List<Resolved<?>> plugins = new ArrayList<>();
        if (model != null) {
            plugins.addAll(List.of(model.mean(), model.volatility(), model.distribution()));
            Optional.ofNullable(model.correlation()).ifPresent(plugins::add);
        }
        if (method != null) {
            plugins.add(method);
        }
        return plugins;
    }

    /** Tells whether the method reads the latest days by an option of its own, and not the estimation window. */
    boolean hasOwnWindow() {
        return model == null
                && method != null
                && method.plugin().options().stream()
                        .anyMatch(option -> option.name().equals("window"));
    }

    /** Returns the fewest returns in an estimation window. */
    int minimumWindow() {
        return model == null ? 1 : model.spec().minimumDays();
    }

    /** Returns the fewest returns before the first forecast. */
    int minimumHistory(int horizon) {
        return Math.max(minimumWindow(), method == null ? 1 : method.plugin().minimumHistory(horizon));
    }

    /**
     * Checks what can be known before any work.
     *
     * @param available the returns that precede the first forecast
     * @throws InputException if they are too few, or a fixed value is not allowed
     */
    void check(Input input, int available, int horizon) {
        if (available < minimumHistory(horizon)) {
            String have = available == input.size()
                    ? "there are " + available
                    : "only " + available + " come before the first forecast";
            throw new InputException("it needs at least " + Text.count(minimumHistory(horizon), "return") + ", and "
                    + have + ". Give a longer history, or choose a model that needs less.");
        }
        if (model != null) {
            model.spec().validate(input.sample());
        }
    }

    String explain(Input input, Throwable failure) {
        return input.file() + (input.file().contains(input.name()) ? "" : ", " + input.name()) + ": " + label + ": "
                + Failures.describe(failure, plugins());
    }
}
