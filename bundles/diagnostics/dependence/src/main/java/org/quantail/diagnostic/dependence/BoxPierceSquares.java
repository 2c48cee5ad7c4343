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

/** Q = n·Σ r<sub>j</sub>², where r<sub>j</sub> is the autocorrelation of the squares at lag j. */
@Component
@PluginId("box-pierce-squares")
public final class BoxPierceSquares implements Diagnostic {
    private static final int LAGS = 10;

    private final int lags;

    /** Creates the test with its defaults. */
    public BoxPierceSquares() {
        this(LAGS);
    }

    private BoxPierceSquares(int lags) {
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
    public BoxPierceSquares configure(Arguments arguments) {
        return new BoxPierceSquares(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Portmanteau.BOX_PIERCE.test(Series.squares(returns), lags, lags));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Portmanteau.BOX_PIERCE.ofSquares(fit, lags));
    }
}
