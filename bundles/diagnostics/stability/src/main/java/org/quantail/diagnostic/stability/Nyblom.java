package org.quantail.diagnostic.stability;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.Cholesky;
import org.quantail.toolkit.math.DoubleArrays;

/** The joint statistic Σ S<sub>t</sub>′V⁻¹S<sub>t</sub>/n, for partial sums S and outer product V of the scores (Nyblom 1989). */
@Component
@PluginId("nyblom")
public final class Nyblom implements Diagnostic {
    @Override
    public String summary() {
        return "Parameters change over the sample";
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit));
    }

    private static TestResult test(FittedSample fit) {
        double[][] scores = fit.scores();
        int k = scores.length;
        if (k == 0) {
            return TestResult.unavailable(
                    fit.estimatedParameters() == 0
                            ? "no parameter is estimated"
                            : "the fit did not converge, or every estimate is on a bound");
        }
        int n = scores[0].length;
        if (n < Reasons.fewestDays(0)) {
            return Reasons.tooShort(0, n);
        }
        double[][] sums = new double[k][];
        for (int i = 0; i < k; i++) {
            // The scores do not quite sum to 0 when the maximum is on a kink.
            scores[i] = Trend.CONSTANT.removedFrom(scores[i]);
            sums[i] = DoubleArrays.partialSums(scores[i]);
        }
        Cholesky factor = new Cholesky(DoubleArrays.gram(scores));
        if (!factor.keepsFrom(0)) {
            return TestResult.unavailable("the data do not pin down every parameter");
        }
        double statistic = factor.traceOfSolution(DoubleArrays.gram(sums)) / n;
        return TestResult.of(statistic, CramerVonMises.level(k).tail(statistic)).with("df", k);
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(
                Misfit.general("a change in its parameters over the sample").helpedBy("from", "DATE"));
    }
}
