package org.quantail.api.risk;

import java.util.Arrays;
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

    /**
     * Returns the outcomes of the latest overlapping periods of some days, oldest first. For a series each is the sum of its
     * days. For a book it is not, since positions that are held grow and shrink.
     */
    default double[] periodReturns(int count, int days) {
        double[] returns = latest(count + days - 1);
        double[] sums = new double[count];
        Arrays.setAll(sums, first -> Arrays.stream(returns, first, first + days).sum());
        return sums;
    }

    /**
     * Tells whether the forecast is of a book, whose marginals are found by trying small trades. A method that simulates
     * should then take as many random numbers whatever it draws, and let many draws share in VaR.
     */
    default boolean isDifferentiated() {
        return false;
    }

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
