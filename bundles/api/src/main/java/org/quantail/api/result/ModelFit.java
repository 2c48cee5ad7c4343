package org.quantail.api.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.risk.Detail;

/** One model, estimated on one series of returns in {@link Result#unit()}. */
@ProviderType
public interface ModelFit {
    /** Returns the name of the series. */
    String series();

    /** Returns the model. */
    Specification specification();

    /** Returns the days that it was estimated on. */
    DayRange days();

    /** Tells whether the search reached a maximum. If not, a warning says so too. */
    boolean converged();

    /** Returns the parameters by name, in the model's order. */
    Map<String, Estimate> parameters();

    /** Returns the log-likelihood of the returns, constants included. */
    double logLikelihood();

    /** Returns that of the returns and the model's inputs together, if that is what was maximised. */
    OptionalDouble jointLogLikelihood();

    /** Returns the measure of each day's variance that the model read, as a request would name it. */
    Optional<String> measure();

    /** Returns the log-likelihood with its Monte Carlo error, as an estimator that simulates found it. */
    Optional<Detail> simulatedLogLikelihood();

    /** Returns Akaike's information criterion. */
    double aic();

    /** Returns the Bayesian information criterion. */
    double bic();

    /** Returns the share of a shock to volatility that is left a day later, if the model has one. */
    OptionalDouble persistence();

    /** Returns the days in which half of such a shock fades, if it does. */
    OptionalDouble halfLife();

    /** Returns the daily volatility that the model returns to, if it has one. */
    OptionalDouble longRunVolatility();

    /** Returns the tests of the residuals, by id. */
    Map<String, TestResult> tests();

    /** Returns what those tests say together, unless none was run. */
    Optional<FitAdvice> advice();

    /** Tells whether volatility is a hidden state, so that the residuals are the normal quantiles of the pit. */
    boolean hasHiddenVolatility();

    /** Returns the test of each other fit of the series that is a special case of this one. */
    List<NestedTest> nested();

    /** Returns the number of models that this was picked from: 1, unless orders were selected. */
    int candidates();

    /**
     * One parameter. Only a {@link Status#FREE} one has standard errors.
     *
     * @param value its estimate
     * @param standardError from the Hessian
     * @param outerProductError from the outer product of the scores
     * @param robustError from the sandwich of the two, which holds even if the distribution is wrong
     * @param status how it got its value
     */
    record Estimate(double value, double standardError, double outerProductError, double robustError, Status status) {}

    /** How a parameter got its value. */
    enum Status {
        /** The search found it. */
        FREE,
        /** The search ended on one of its limits. */
        ON_BOUND,
        /** It follows from the data and the others, as under variance targeting. */
        BY_RULE,
        /** It was given. */
        FIXED
    }

    /**
     * A likelihood-ratio test, which rejects if a smaller model is not enough.
     *
     * @param smaller that model
     * @param degreesOfFreedom the parameters that it lacks
     * @param test the result
     */
    record NestedTest(Specification smaller, int degreesOfFreedom, TestResult test) {}
}
