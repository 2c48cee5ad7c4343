package org.quantail.backtest.berkowitz;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The search that is left when a likelihood has been maximised over all parameters but one. */
final class Profile {
    private Profile() {}

    static UnivariatePointValuePair maximum(UnivariateFunction logLikelihood, double low, double high, double start) {
        return new BrentOptimizer(1e-8, 1e-9)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(logLikelihood),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, start));
    }
}
