package org.quantail.diagnostic.dependence;

import java.util.Arrays;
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
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/** (n − lags)·R² of the squares on a constant and their own lags (Engle 1982). */
@Component
@PluginId("arch-lm")
public final class ArchLm implements Diagnostic {
    private static final int LAGS = 5;

    private final int lags;

    /** Creates the test with its defaults. */
    public ArchLm() {
        this(LAGS);
    }

    private ArchLm(int lags) {
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "Past squares predict the next (Engle)";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("lags", LAGS, Range.closed(1, 250), "how many past squares"));
    }

    @Override
    public ArchLm configure(Arguments arguments) {
        return new ArchLm(arguments.integer("lags"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(test(DoubleArrays.squares(DoubleArrays.centred(returns)), lags));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        double[] squares = DoubleArrays.squares(fit.standardised());
        return Optional.of(LiMak.test(fit, squares, lags, degrees -> test(squares, degrees)));
    }

    private TestResult test(double[] squares, double degrees) {
        int n = squares.length;
        int fewest = lags + Portmanteau.fewestDays(lags);
        if (n < fewest) {
            return Results.tooShort(fewest, n);
        }
        if (!DoubleArrays.varies(DoubleArrays.centred(squares), squares)) {
            return Results.constant();
        }
        double[][] past = new double[lags][];
        for (int lag = 1; lag <= lags; lag++) {
            past[lag - 1] = Arrays.copyOfRange(squares, lags - lag, n - lag);
        }
        Regression regression = new Regression(Arrays.copyOfRange(squares, lags, n), past);
        return regression.solvable()
                ? Results.chiSquared((n - lags) * regression.rSquared(), degrees)
                        .with("lags", lags)
                : Results.collinear();
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.CLUSTERING);
    }
}
