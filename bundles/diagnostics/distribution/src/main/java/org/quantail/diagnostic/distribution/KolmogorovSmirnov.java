package org.quantail.diagnostic.distribution;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/**
 * The greatest distance between the empirical law and the model's.
 *
 * <p>Returns are compared with a normal law of their own mean and variance. That fit makes the distance much smaller than
 * Kolmogorov's law expects, so the p-value is Lilliefors's.
 */
@Component
@PluginId("kolmogorov-smirnov")
public final class KolmogorovSmirnov implements Diagnostic {
    @Override
    public String summary() {
        return "The law is not the model's; for returns, not normal";
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Distances.fromNormal(returns));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Distances.fromUniform(fit.pit()));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.SHAPE);
    }
}
