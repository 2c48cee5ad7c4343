package org.quantail.diagnostic.distribution;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/** The greatest distance between the empirical law and the normal law with the same mean and variance. */
@Component
@PluginId("lilliefors")
public final class Lilliefors implements Diagnostic {
    @Override
    public String summary() {
        return "The law is not normal";
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Distances.fromNormal(returns));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Distances.fromNormal(fit.standardised()));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Misfits.ofNormality(fit);
    }
}
