package org.quantail.toolkit.methods;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.risk.FittedModel;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.toolkit.tails.EmpiricalForecast;
import org.quantail.toolkit.tails.WindowChecks;

/** A method that reads a fitted model, and can simulate it. */
public abstract class ModelMethod extends HorizonMethod {
    private final int paths;

    /** Creates the method from options that include {@link #pathsOption}, and their values. */
    protected ModelMethod(List<Option> options, Arguments arguments) {
        super(options, arguments);
        this.paths = arguments.integer("paths");
    }

    /** Returns the option of a method that simulates only beyond one day. */
    protected static Option pathsOption() {
        return pathsOption(100_000, "paths simulated for a horizon above one day");
    }

    /** Returns the option for the number of paths. */
    protected static Option pathsOption(int usual, String description) {
        return Option.integer("paths", usual, Range.closed(1000, 10_000_000), description);
    }

    @Override
    public final boolean usesModel() {
        return true;
    }

    /** Returns the law of as many draws as there are paths, with a warning if they are too few or too wild. */
    protected final EmpiricalForecast draw(History history, DoubleSupplier source) {
        history.alphas()
                .forEach(
                        alpha -> EmpiricalForecast.thinTailWarning(paths, alpha).ifPresent(history::warn));
        double[] outcomes = new double[paths];
        Arrays.setAll(outcomes, path -> source.getAsDouble());
        if (oneOutweighsTheRest(outcomes)) {
            history.warn("one simulated path outweighs all the others, as happens when a model's tails are too heavy"
                    + " for the horizon. ES and simulated volatility may be far off, and change with --seed.");
        }
        EmpiricalForecast drawn = EmpiricalForecast.of(outcomes);
        return history.isDifferentiated() ? drawn.smoothed() : drawn;
    }

    private static boolean oneOutweighsTheRest(double[] outcomes) {
        double squares = 0;
        double largest = 0;
        for (double outcome : outcomes) {
            squares += outcome * outcome;
            largest = Math.max(largest, outcome * outcome);
        }
        return largest > squares / 2;
    }

    /** Returns the law of the summed return on paths that some shocks drive. */
    protected final RiskForecast simulate(History today, int days, Function<RandomGenerator, DoubleSupplier> shocks) {
        FittedModel model = today.model();
        RandomGenerator random = today.random();
        Supplier<double[]> futures = model.paths(days, shocks.apply(random), random);
        EmpiricalForecast simulated = draw(today, () -> {
            double sum = 0;
            for (double dailyReturn : futures.get()) {
                sum += dailyReturn;
            }
            return sum;
        });
        OptionalDouble exact = model.varianceOfSum(days);
        return exact.isPresent() ? simulated.withSigma(Math.sqrt(exact.getAsDouble())) : simulated;
    }

    /** Returns a forecaster by the model's own distribution: as given for one day, and from paths for more. */
    protected final Forecaster byOwnDistribution(History history, int days, Forecaster oneDay) {
        WindowChecks.check(history, history.returns().length, 1, WindowChecks.EXTRAPOLATED);
        return today -> new Simulated(
                days == 1
                        ? oneDay.forecast(today)
                        : simulate(today, days, today.model().innovation()::sampler),
                RiskForecast.of(today.model().nextReturn()));
    }
}
