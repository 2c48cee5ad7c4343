package org.quantail.engine.estimation;

import java.util.function.Function;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.compose.Scales;

/**
 * A model applied to returns at some parameters.
 *
 * @param mean the mean model's recursion, advanced over every day
 * @param means the conditional mean of each day, and of the day after the last
 * @param residuals each return less its mean
 */
public record Evaluation(
        ModelSpec spec, Values values, Recursion mean, double[] means, Sample residuals, Innovation innovation) {
    /** Applies the mean. The volatility model is applied only when it is asked for. */
    public static Evaluation of(ModelSpec spec, Values values, Sample returns) {
        Recursion mean = spec.mean().mean(values, returns);
        double[] means = returns.scratch(returns.size() + 1);
        mean.advance(means, 0, means.length);
        double[] observed = returns.values();
        double[] residuals = returns.scratch(observed.length);
        for (int t = 0; t < observed.length; t++) {
            residuals[t] = observed[t] - means[t];
        }
        return new Evaluation(
                spec,
                values,
                mean,
                means,
                returns.withValues(residuals),
                spec.distribution().innovation(values));
    }

    /** Returns the law of each residual. */
    public VolatilityFilter filter() {
        Function<Sample, VolatilityFilter> model = sample -> spec.volatility().filter(values, sample, innovation);
        return mean.residualScales()
                .map(factors -> new Scales(factors).filter(residuals, model))
                .orElseGet(() -> model.apply(residuals));
    }

    /** Returns what estimation maximises. */
    public Likelihood criterion() {
        Function<Sample, Likelihood> model = sample -> spec.volatility().criterion(values, sample, innovation);
        return mean.residualScales()
                .map(factors -> new Scales(factors).likelihood(residuals, model))
                .orElseGet(() -> model.apply(residuals));
    }

    /** Returns the first days' residuals, less the mean of their law and over its standard deviation. */
    public double[] standardised(VolatilityFilter filter, int days) {
        double[] z = new double[days];
        for (int t = 0; t < days; t++) {
            Law law = filter.predict(t);
            z[t] = (residuals.values()[t] - law.mean()) / Math.sqrt(law.variance());
        }
        return z;
    }
}
