package org.quantail.diagnostic.dependence;

import java.util.List;
import java.util.Optional;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/** A portmanteau test of the first autocorrelations of a series, or of its squares. */
abstract class LaggedDiagnostic implements Diagnostic {
    static final String LAGS = "lags";
    static final int LAGS_OF_LEVELS = 20;
    static final int LAGS_OF_SQUARES = 10;

    private final Portmanteau statistic;
    private final boolean squares;
    private final int lags;

    LaggedDiagnostic(Portmanteau statistic, boolean squares, int lags) {
        this.statistic = statistic;
        this.squares = squares;
        this.lags = lags;
    }

    @Override
    public final String summary() {
        return squares ? "Volatility clusters" : "Days are autocorrelated";
    }

    @Override
    public final List<Option> options() {
        int usual = squares ? LAGS_OF_SQUARES : LAGS_OF_LEVELS;
        return List.of(Option.integer(LAGS, usual, Range.closed(1, 1000), "how many autocorrelations"));
    }

    @Override
    public final Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(
                squares
                        ? statistic.test(DoubleArrays.squares(returns), lags, lags)
                        : statistic.ofReturns(returns, lags));
    }

    @Override
    public final Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(squares ? statistic.ofSquares(fit, lags) : statistic.ofLevels(fit, lags));
    }

    @Override
    public final Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(squares ? Misfits.CLUSTERING : Misfits.AUTOCORRELATION);
    }
}
