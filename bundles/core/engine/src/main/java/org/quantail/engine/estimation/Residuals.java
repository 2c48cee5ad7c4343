package org.quantail.engine.estimation;

import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Vectors;

/**
 * Returns, split by a mean model.
 *
 * @param recursion the mean model's recursion, advanced over every day
 * @param means the conditional mean of each day, and of the day after the last
 * @param sample each return less its mean
 */
public record Residuals(Recursion recursion, double[] means, Sample sample) {
    /** Applies a mean model to returns. */
    public static Residuals of(MeanModel model, Values parameters, Sample returns) {
        Recursion recursion = model.mean(parameters, returns);
        double[] means = new double[returns.size() + 1];
        recursion.advance(means, 0, means.length);
        return new Residuals(recursion, means, returns.withValues(Vectors.plus(returns.values(), -1, means)));
    }
}
