package org.quantail.api.risk;

import java.util.List;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/** What is known on the eve of a forecast. It holds nothing later, so a method cannot look ahead. */
@ProviderType
public interface History {
    /** Returns a copy of the returns from the start of the estimation window, oldest first. */
    double[] returns();

    /** Returns a copy of the latest returns, oldest first: up to {@link VarMethod#minimumHistory} of them. */
    double[] latest(int days);

    /** Returns the number of days whose summed return is to be forecast. */
    int horizon();

    /** Returns the tail probabilities that will be asked for. */
    List<Double> alphas();

    /**
     * Returns the fitted model, brought up to date.
     *
     * @throws IllegalStateException unless {@link VarMethod#usesModel()}
     */
    FittedModel model();

    /** Returns a new generator that depends only on the run's seed and the day, so that results repeat. */
    RandomGenerator random();

    /** Tells the user to treat the forecasts with care. The same text is shown once, however often it is given. */
    void warn(String message);
}
