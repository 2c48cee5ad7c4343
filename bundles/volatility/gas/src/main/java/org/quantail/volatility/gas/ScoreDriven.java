package org.quantail.volatility.gas;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/**
 * ln σ<sub>t+1</sub>² = omega + alpha1·u + gamma1·sgn(−ε)·(u + 1) + beta1·ln σ<sub>t</sub>², with day t's score u = −1 −
 * z·f′(z)/f(z) (Creal, Koopman and Lucas 2013). With Student's t it is Beta-t-EGARCH (Harvey 2013), whose score is bounded, so
 * that an outlier moves volatility little.
 *
 * <p>|beta1| &lt; 1, and gamma1 is positive when falls raise volatility more than rises do. As in EGARCH, alpha1 ≥ 0 keeps the
 * filter from amplifying its own errors.
 */
@Component
@PluginId("gas")
public final class ScoreDriven implements RecursiveVolatility {
    @Override
    public String summary() {
        return "Score-driven: the log of the variance follows the score of the distribution, so fat tails discount outliers";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("omega", 0, Range.ANY)
                        .scaled((omega, factor, all) -> omega + (1 - all.get("beta1")) * 2 * Math.log(factor)),
                Parameter.of("alpha1", 0.05, Range.atLeast(0)),
                Parameter.of("gamma1", 0.02, Range.ANY),
                Parameter.of("beta1", 0.96, Range.open(-1, 1)));
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return List.of(start(0.1, 0.7), start(0.02, 0.99), start(0.003, 0.998));
    }

    private static Map<String, Double> start(double alpha, double beta) {
        return Map.of("omega", 0.0, "alpha1", alpha, "gamma1", 0.0, "beta1", beta);
    }

    @Override
    public boolean mayRunAway() {
        return true;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new ScoreRecursion(parameters, residuals, innovation);
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(parameters.get("beta1"));
    }

    /** Returns the volatility at the mean of ln σ². */
    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        double intercept = parameters.get("omega") + meanImpact(parameters, innovation);
        return OptionalDouble.of(Math.exp(intercept / (1 - parameters.get("beta1")) / 2));
    }

    @Override
    public OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of(
                (1 - parameters.get("beta1")) * 2 * Math.log(target) - meanImpact(parameters, innovation));
    }

    /** The score has mean 0, and by parts, sgn(−z)·(u + 1) has mean P(z &lt; 0) − P(z &gt; 0). */
    private static double meanImpact(Values parameters, Innovation innovation) {
        return parameters.get("gamma1") * (2 * innovation.cdf(0) - 1);
    }
}
