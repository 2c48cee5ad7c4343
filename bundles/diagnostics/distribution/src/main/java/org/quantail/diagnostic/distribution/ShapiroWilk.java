package org.quantail.diagnostic.distribution;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/** Shapiro and Wilk's W, with Royston's (1992) approximations of its weights and its law. */
@Component
@PluginId("shapiro-wilk")
public final class ShapiroWilk implements Diagnostic {
    private static final int FEWEST_DAYS = 12;
    // Royston states 5,000. In simulation the size is much the same up to here, and then falls away.
    private static final int MOST_DAYS = 6_000;
    private static final double[] FIRST_WEIGHT = {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056};
    private static final double[] SECOND_WEIGHT = {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633};
    private static final double[] MEAN = {-1.5861, -0.31082, -0.083751, 0.0038915};
    private static final double[] LOG_DEVIATION = {-0.4803, -0.082676, 0.0030302};

    @Override
    public String summary() {
        return "The law is not normal";
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Normality.test(returns, FEWEST_DAYS, ShapiroWilk::test));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Normality.test(fit.standardised(), FEWEST_DAYS, ShapiroWilk::test));
    }

    private static TestResult test(double[] z) {
        int n = z.length;
        if (n > MOST_DAYS) {
            return NormalPlot.tooLong(MOST_DAYS, n);
        }
        double log = Math.log(n);
        return NormalPlot.test(z, weights(n), polynomial(MEAN, log), Math.exp(polynomial(LOG_DEVIATION, log)));
    }

    private static double[] weights(int n) {
        double[] weights = NormalPlot.scores(n);
        double first = weights[0] + polynomial(FIRST_WEIGHT, 1 / Math.sqrt(n));
        double second = weights[1] + polynomial(SECOND_WEIGHT, 1 / Math.sqrt(n));
        double scale = Math.sqrt(
                (0.5 - first * first - second * second) / (0.5 - weights[0] * weights[0] - weights[1] * weights[1]));
        for (int i = 2; i < weights.length; i++) {
            weights[i] *= scale;
        }
        weights[0] = first;
        weights[1] = second;
        return weights;
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Misfits.ofNormality(fit);
    }
}
