package org.quantail.diagnostic.distribution;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/** The squared correlation of the sorted values with normal scores, with Royston's (1993) approximation of its law. */
@Component
@PluginId("shapiro-francia")
public final class ShapiroFrancia implements Diagnostic {
    private static final int FEWEST_DAYS = 12;
    // Royston states 5,000. In simulation the size is much the same up to here, and then rises.
    private static final int MOST_DAYS = 20_000;

    @Override
    public String summary() {
        return "The law is not normal";
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(Normality.test(returns, FEWEST_DAYS, ShapiroFrancia::test));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(Normality.test(fit.standardised(), FEWEST_DAYS, ShapiroFrancia::test));
    }

    private static TestResult test(double[] z) {
        int n = z.length;
        if (n > MOST_DAYS) {
            return NormalPlot.tooLong(MOST_DAYS, n);
        }
        double log = Math.log(n);
        double logLog = Math.log(log);
        return NormalPlot.test(
                z, NormalPlot.scores(n), -1.2725 + 1.0521 * (logLog - log), 1.0308 - 0.26758 * (logLog + 2 / log));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Misfits.ofNormality(fit);
    }
}
