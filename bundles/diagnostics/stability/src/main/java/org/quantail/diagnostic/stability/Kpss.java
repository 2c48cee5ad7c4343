package org.quantail.diagnostic.stability;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.toolkit.math.DoubleArrays;

/** The squared partial sums of the residuals, over n² and their long-run variance (Kwiatkowski et al. 1992). */
@Component
@PluginId("kpss")
public final class Kpss implements Diagnostic {
    private final Trend trend;
    private final OptionalInt lags;

    /** Creates the test with its defaults. */
    public Kpss() {
        this(Trend.CONSTANT, OptionalInt.empty());
    }

    private Kpss(Trend trend, OptionalInt lags) {
        this.trend = trend;
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "The series is not stationary";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.choice("trend", List.of("level", "trend"), "what the series is stationary about"),
                LagOption.of("Newey and West's bandwidth"));
    }

    @Override
    public Kpss configure(Arguments arguments) {
        return new Kpss(Trend.of(arguments), LagOption.read(arguments));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Reasons.unlessUntestable(returns, trend, lags.orElse(0), this::test));
    }

    private TestResult test(double[] residuals) {
        int n = residuals.length;
        int chosen = lags.isPresent() ? lags.getAsInt() : LongRunVariance.bandwidth(residuals);
        double[] sums = DoubleArrays.partialSums(residuals);
        double statistic = DoubleArrays.dot(sums, sums) / n / n / LongRunVariance.of(residuals, chosen);
        CramerVonMises law = trend == Trend.LINEAR ? CramerVonMises.trend() : CramerVonMises.level(1);
        return TestResult.of(statistic, law.tail(statistic)).with("lags", chosen);
    }
}
