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

/**
 * A complete model of returns, before estimation.
 *
 * @param mean the conditional mean
 * @param volatility the law of the residuals
 * @param distribution the law of the standardised shocks
 * @param fixed parameters that are not estimated, in the units of the returns
 */
public record ModelSpec(
        MeanModel mean, VolatilityModel volatility, Distribution distribution, Map<String, Double> fixed) {
    private static final int DAYS_PER_PARAMETER = 10;
    private static final int FEWEST_DAYS = 30;

    /** Copies the map. */
    public ModelSpec {
        fixed = Map.copyOf(fixed);
    }

    /** Returns the three plugins. */
    public List<Estimable> parts() {
        return List.of(mean, volatility, distribution);
    }

    /** Returns the parameters of the mean, the volatility and the distribution, in that order. */
    public List<Parameter> parameters() {
        return parts().stream().flatMap(part -> part.parameters().stream()).toList();
    }

    /** Tells whether a parameter is estimated. */
    public boolean estimates(Parameter parameter) {
        return !parameter.isHeld() && !fixed.containsKey(parameter.name());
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
     * Checks that the parts fit together and that the fixed values are allowed.
     *
     * @throws InputException if not
     */
    public void validate(Sample returns) {
        new ParameterSpace(this, returns).starts();
    }
}
