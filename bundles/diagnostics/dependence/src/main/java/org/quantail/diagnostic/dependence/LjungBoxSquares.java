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
import org.quantail.numerics.Series;

/** Q = n(n + 2)·Σ r<sub>j</sub>²/(n − j), where r<sub>j</sub> is the autocorrelation of the squares at lag j. */
@Component
@PluginId("ljung-box-squares")
public final class LjungBoxSquares implements Diagnostic {
    private static final int LAGS = 10;

    private final int lags;

    /** Creates the test with its defaults. */
    public LjungBoxSquares() {
        this(LAGS);
    }

    private LjungBoxSquares(int lags) {
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "Volatility clusters";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("lags", LAGS, Range.closed(1, 1000), "how many autocorrelations"));
    }

    @Override
    public LjungBoxSquares configure(Arguments arguments) {
        return new LjungBoxSquares(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Portmanteau.LJUNG_BOX.test(Series.squares(returns), lags, lags));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Portmanteau.LJUNG_BOX.ofSquares(fit, lags));
    }
}
