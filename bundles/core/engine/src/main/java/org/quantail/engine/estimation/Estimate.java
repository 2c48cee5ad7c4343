package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Minimum;

/**
 * The outcome of maximum likelihood.
 *
 * @param parameters every parameter in the units of the returns, in the model's order
 * @param converged whether this is a maximum
 * @param onBound the estimated parameters that lie on an end of their range
 * @param tightConstraints the conditions that hold with nothing to spare
 * @param maxima this one, and any others that are nearly as high
 * @param daysSinceSearch how far the sample has moved on since new maxima were looked for
 * @param drift how far the maximum has moved, in log-likelihood, since distant starts were compared with it
 */
public record Estimate(
        Map<String, Double> parameters,
        boolean converged,
        List<String> onBound,
        List<String> tightConstraints,
        List<Maximum> maxima,
        int daysSinceSearch,
        double drift) {
    /** A maximum of the likelihood, with what a search on similar data can start from. */
    public record Maximum(Map<String, Double> parameters, Minimum.@Nullable Curvature curvature) {}

    /** Returns the parameters as plugins take them. */
    public Values values() {
        return Values.of(parameters);
    }

    /** Returns a warning if shocks to volatility do not fade at some parameters. */
    public static Optional<String> persistenceWarning(ModelSpec spec, Values values) {
        double persistence = spec.volatility()
                .persistence(values, spec.distribution().innovation(values))
                .orElse(0);
        return persistence < 1 - 1e-12
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "persistence is %.4f, so volatility has no long-run level to return to.",
                        persistence));
    }

    /** Returns what a user should know before relying on this estimate. */
    public List<String> warnings(ModelSpec spec) {
        List<String> warnings = new ArrayList<>();
        if (!converged) {
            warnings.add(
                    "the search did not converge, so these are not maximum-likelihood estimates. Try a simpler model or more data.");
        }
        onBound.forEach(name -> warnings.add(name + " lies on a bound of its range."));
        tightConstraints.forEach(
                condition -> warnings.add("the estimates lie on the edge of the condition that " + condition + "."));
        persistenceWarning(spec, values()).ifPresent(warnings::add);
        return warnings;
    }
}
