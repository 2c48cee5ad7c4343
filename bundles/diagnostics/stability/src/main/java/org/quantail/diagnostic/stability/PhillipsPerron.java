package org.quantail.diagnostic.stability;

import java.util.Arrays;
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

/** Z-tau: the Dickey-Fuller t-ratio with no lags, corrected by the long-run variance of the errors. */
@Component
@PluginId("phillips-perron")
public final class PhillipsPerron implements Diagnostic {
    private final Trend trend;
    private final OptionalInt lags;

    /** Creates the test with its defaults. */
    public PhillipsPerron() {
        this(Trend.CONSTANT, OptionalInt.empty());
    }

    private PhillipsPerron(Trend trend, OptionalInt lags) {
        this.trend = trend;
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "There is no unit root";
    }

    @Override
    public List<Option> options() {
        return List.of(Trend.option(), LagOption.of("4(n/100)^0.25, rounded down"));
    }

    @Override
    public PhillipsPerron configure(Arguments arguments) {
        return new PhillipsPerron(Trend.of(arguments), LagOption.read(arguments));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(test(returns));
    }

    private TestResult test(double[] returns) {
        int chosen = lags.orElse((int) (4 * Math.pow(returns.length / 100.0, 0.25)));
        if (returns.length < Reasons.fewestDays(chosen)) {
            return Reasons.tooShort(chosen, returns.length);
        }
        int n = returns.length - 1;
        double[] level = trend.removedFrom(Arrays.copyOf(returns, n));
        double[] errors = trend.removedFrom(Arrays.copyOfRange(returns, 1, n + 1));
        double spread = DoubleArrays.dot(level, level);
        double root = DoubleArrays.dot(level, errors) / spread;
        for (int t = 0; t < n; t++) {
            errors[t] -= root * level[t];
        }
        if (!DoubleArrays.varies(level, returns) || !DoubleArrays.varies(errors, returns)) {
            return Reasons.deterministic();
        }
        double squares = DoubleArrays.dot(errors, errors);
        double ratio = (root - 1) * Math.sqrt(spread * (n - trend.terms() - 1) / squares);
        double shortRun = squares / n;
        double longRun = LongRunVariance.of(errors, chosen);
        double statistic =
                ratio * Math.sqrt(shortRun / longRun) - n * (longRun - shortRun) / (2 * Math.sqrt(longRun * spread));
        return TestResult.of(statistic, MacKinnon.below(statistic, trend)).with("lags", chosen);
    }
}
