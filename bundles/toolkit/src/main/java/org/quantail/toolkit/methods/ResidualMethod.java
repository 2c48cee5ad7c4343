package org.quantail.toolkit.methods;

import java.util.List;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * A method that takes μ and σ from a model, and the law of z from its residuals.
 *
 * <p>That law is estimated with the model, at each refit and on the same window. So it serves in sample too.
 */
public abstract class ResidualMethod extends ModelMethod {
    /** Creates the method, as {@link ModelMethod} does. */
    protected ResidualMethod(List<Option> options, Arguments arguments) {
        super(options, arguments);
    }

    /** Returns the law of z, given its past values. */
    protected abstract ShockLaw estimate(double[] z, History history);

    @Override
    protected final Forecaster fit(History history, int days) {
        WindowChecks.window(history, minimumReturns(days));
        ShockLaw shocks = estimate(history.model().standardisedResiduals(), history);
        if (days == 1) {
            return today -> Rescaled.by(today.model().nextReturn(), shocks.tails());
        }
        return today -> new Simulated(simulate(today, days, shocks.draws()), shocks.tails());
    }
}
