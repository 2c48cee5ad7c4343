package org.quantail.diagnostic.dependence;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;

/** Q = n(n + 2)·Σ r<sub>j</sub>²/(n − j), where r<sub>j</sub> is the autocorrelation at lag j. */
@Component
@PluginId("ljung-box")
public final class LjungBox implements Diagnostic {
    private static final int LAGS = 20;

    private final int lags;

    /** Creates the test with its defaults. */
    public LjungBox() {
        this(LAGS);
    }

    private LjungBox(int lags) {
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "Days are autocorrelated";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("lags", LAGS, Range.closed(1, 1000), "how many autocorrelations"));
    }

    @Override
    public LjungBox configure(Arguments arguments) {
        return new LjungBox(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Portmanteau.LJUNG_BOX.ofReturns(returns, lags));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Portmanteau.LJUNG_BOX.ofLevels(fit, lags));
    }
}
