package org.quantail.api.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.risk.Level;

/** One model in a {@link Ranking}. What could not be tested is empty, or NaN. */
@ProviderType
public interface RankedModel {
    /** Returns the model, which a request can take by {@code using}. */
    Specification specification();

    /** Returns its rank, from 1. Equal scores share one. */
    OptionalInt rank();

    /** Returns its score, of which less is better. Over all levels, that is its average excess over the best. */
    double score();

    /** Tells whether it passes the deciding tests, at each level that the ranking speaks for. */
    Optional<Boolean> passes();

    /** Says in which direction it fails, if it does. */
    Optional<Fault> fault();

    /** Returns the models that it combines, if it is a combination. */
    List<Specification> members();

    /** Returns the options with which the command {@code forecast} uses it, unless its forecasts were made elsewhere. */
    Optional<String> forecastOptions();

    /** Returns the p-value of the Diebold-Mariano test against the best model. */
    double pValueAgainstBest();

    /** Returns its p-value in the Model Confidence Set. */
    double confidenceSetPValue();

    /** Tells whether it is in that set. */
    Optional<Boolean> inConfidenceSet();

    /** Returns the number of refits that failed, and kept earlier parameters. */
    int failedRefits();

    /** Counts the levels, of all in the verdict, at which it passes. */
    Tally levelsPassed();

    /** Counts the tests, at all those levels, that do not reject it. */
    Tally testsPassed();

    /** Returns its tests and scores at one of those levels. */
    Assessment at(Level level);
}
