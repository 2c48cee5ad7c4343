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

/** Q = n·Σ r<sub>j</sub>², where r<sub>j</sub> is the autocorrelation at lag j. */
@Component
@PluginId("box-pierce")
public final class BoxPierce implements Diagnostic {
    private static final int LAGS = 20;

    private final int lags;

    /** Creates the test with its defaults. */
    public BoxPierce() {
        this(LAGS);
    }

    private BoxPierce(int lags) {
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
    public BoxPierce configure(Arguments arguments) {
        return new BoxPierce(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Portmanteau.BOX_PIERCE.ofReturns(returns, lags));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Portmanteau.BOX_PIERCE.ofLevels(fit, lags));
    }
}
