package org.quantail.engine.estimation;

import java.util.List;
import java.util.Map;
import org.quantail.api.InputException;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.compose.Extension;

/**
 * A complete model of returns, before estimation.
 *
 * @param mean the conditional mean
 * @param volatility the law of the residuals
 * @param distribution the law of the standardised shocks
 * @param fixed parameters that are not estimated, in the units of the returns
 * @param stationary whether persistence is kept below 1
 * @param targeting whether the intercept is set so that long-run volatility is the sample's standard deviation
 */
public record ModelSpec(
        MeanModel mean,
        VolatilityModel volatility,
        Distribution distribution,
        Map<String, Double> fixed,
        boolean stationary,
        boolean targeting) {
    private static final int DAYS_PER_PARAMETER = 10;
    private static final int FEWEST_DAYS = 30;

    /** Copies the map. */
    public ModelSpec {
        fixed = Map.copyOf(fixed);
    }

    /** Creates a model that is neither kept stationary nor targeted. */
    public ModelSpec(MeanModel mean, VolatilityModel volatility, Distribution distribution, Map<String, Double> fixed) {
        this(mean, volatility, distribution, fixed, false, false);
    }

    /** Returns the three plugins, without their extensions. */
    public List<Estimable> plugins() {
        return parts().stream().map(Extension::plugin).toList();
    }

    List<Estimable> parts() {
        return List.of(mean, volatility, distribution);
    }

    /** Returns the parameters of the mean, the volatility and the distribution, in that order. */
    public List<Parameter> parameters() {
        return parts().stream().flatMap(part -> part.parameters().stream()).toList();
    }

    /** Tells whether a parameter is estimated. */
    public boolean estimates(Parameter parameter) {
        boolean hasRule =
                parameter.estimator().isPresent() || parameter.firstStage().isPresent();
        return (!parameter.isHeld() || hasRule) && !fixed.containsKey(parameter.name());
    }

    /** Tells whether a parameter is estimated by maximum likelihood, rather than by a rule or by targeting. */
    public boolean searches(Parameter parameter) {
        return estimates(parameter) && !parameter.isHeld() && !isTargeted(parameter);
    }

    boolean isTargeted(Parameter parameter) {
        return targeting
                && volatility.parameters().stream()
                        .limit(1)
                        .anyMatch(first -> first.name().equals(parameter.name()));
    }

    /** Returns the number of parameters that are estimated. */
    public int estimatedCount() {
        return (int) parameters().stream().filter(this::estimates).count();
    }

    /** Returns the fewest returns on which the model is estimated at all. */
    public int minimumDays() {
        int count = estimatedCount();
        return count == 0 ? 2 : Math.max(FEWEST_DAYS, DAYS_PER_PARAMETER * count);
    }

    /**
     * Checks that the parts fit together, that the inputs are there, and that the fixed values are allowed.
     *
     * @throws InputException if not
     */
    public void validate(Sample returns) {
        ParameterSpace space = new ParameterSpace(this, returns);
        space.requireInputs();
        space.starts();
    }
}
