package org.quantail.diagnostic.stability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;

/** The t-ratio of the last level, in a regression of the change on it and on earlier changes. */
@Component
@PluginId("adf")
public final class AugmentedDickeyFuller implements Diagnostic {
    private final Trend trend;
    private final OptionalInt lags;

    /** Creates the test with its defaults. */
    public AugmentedDickeyFuller() {
        this(Trend.CONSTANT, OptionalInt.empty());
    }

    private AugmentedDickeyFuller(Trend trend, OptionalInt lags) {
        this.trend = trend;
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "There is no unit root (augmented Dickey-Fuller)";
    }

    @Override
    public List<Option> options() {
        return List.of(Trend.option(), LagOption.of("the least BIC"));
    }

    @Override
    public AugmentedDickeyFuller configure(Arguments arguments) {
        return new AugmentedDickeyFuller(Trend.of(arguments), LagOption.read(arguments));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        // The ratio is the same without the trend, and the normal equations keep more digits.
        return Optional.of(Reasons.unlessUntestable(returns, trend, lags.orElse(0), this::test));
    }

    private TestResult test(double[] series) {
        int n = series.length;
        int chosen =
                lags.isPresent() ? lags.getAsInt() : new DickeyFullerRegression(series, trend, mostLags(n)).bestLags();
        OptionalDouble ratio = new DickeyFullerRegression(series, trend, chosen).ratio();
        return ratio.isPresent()
                ? TestResult.of(ratio.getAsDouble(), MacKinnon.below(ratio.getAsDouble(), trend))
                        .with("lags", chosen)
                : Reasons.deterministic();
    }

    /** Schwert's (1989) rule. */
    private static int mostLags(int days) {
        return (int) (12 * Math.pow(days / 100.0, 0.25));
    }
}
