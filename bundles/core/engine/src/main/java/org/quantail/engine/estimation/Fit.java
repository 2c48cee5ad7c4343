package org.quantail.engine.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * An estimate with its statistics.
 *
 * @param spec what was estimated
 * @param estimate the parameters
 * @param days the size of the sample
 * @param logLikelihood the log-likelihood of the returns, constants included
 * @param jointLogLikelihood that of the returns and the inputs, if the model explains those too
 * @param standardErrors those of each parameter that is estimated and not on a bound
 * @param sample what diagnostics test
 */
public record Fit(
        ModelSpec spec,
        Estimate estimate,
        int days,
        double logLikelihood,
        OptionalDouble jointLogLikelihood,
        Map<String, StandardErrors> standardErrors,
        Explained sample) {
    /** Returns Akaike's information criterion. */
    public double aic() {
        return 2 * spec.estimatedCount() - 2 * logLikelihood;
    }

    /** Returns the Bayesian information criterion. */
    public double bic() {
        return spec.estimatedCount() * Math.log(days) - 2 * logLikelihood;
    }

    /** Returns what a user should know before relying on this fit. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(estimate.warnings(spec));
        warnings.addAll(sample.warnings());
        if (standardErrors.values().stream().anyMatch(errors -> Double.isNaN(errors.robust()))) {
            warnings.add(
                    "the data do not pin down every parameter, so some standard errors do not exist. Try a simpler model.");
        }
        return warnings;
    }
}
