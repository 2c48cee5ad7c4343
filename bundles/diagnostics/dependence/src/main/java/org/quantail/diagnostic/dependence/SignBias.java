package org.quantail.diagnostic.dependence;

import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/** (n − 1)·R² of z² on the sign, negative part and positive part of the last residual (Engle and Ng 1993). */
@Component
@PluginId("sign-bias")
public final class SignBias implements Diagnostic {
    private static final int FEWEST_DAYS = 30;

    @Override
    public String summary() {
        return "The model misses an effect of a shock's sign or size";
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit.standardised(), fit.residuals()));
    }

    private static TestResult test(double[] standardised, double[] residuals) {
        int n = residuals.length;
        if (n < FEWEST_DAYS) {
            return Results.tooShort(FEWEST_DAYS, n);
        }
        double[][] shocks = new double[3][n - 1];
        for (int t = 0; t < n - 1; t++) {
            shocks[0][t] = residuals[t] < 0 ? 1 : 0;
            shocks[1][t] = Math.min(residuals[t], 0);
            shocks[2][t] = Math.max(residuals[t], 0);
        }
        Regression regression = new Regression(Arrays.copyOfRange(DoubleArrays.squares(standardised), 1, n), shocks);
        if (!regression.solvable() || regression.rSquared() > 1 - 1e-10) {
            return TestResult.unavailable("it needs residuals of both signs and of several sizes");
        }
        return Results.chiSquared((n - 1) * regression.rSquared(), shocks.length)
                .with("t_sign", regression.tRatio(0))
                .with("t_negative_size", regression.tRatio(1))
                .with("t_positive_size", regression.tRatio(2));
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.NEWS_IMPACT);
    }
}
