package org.quantail.method.parametric;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.risk.FittedModel;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.numerics.EmpiricalForecast;

/** VaR and ES of the model's predictive law: exact for one day, and from simulated paths for more. */
@Component
@PluginId("parametric")
public final class Parametric implements VarMethod {
    private static final int DEFAULT_PATHS = 100_000;

    private final int paths;

    /** Creates the method with the default number of paths. */
    public Parametric() {
        this(DEFAULT_PATHS);
    }

    private Parametric(int paths) {
        this.paths = paths;
    }

    @Override
    public String summary() {
        return "The tail of the model's own predictive distribution";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer(
                "paths", DEFAULT_PATHS, Range.closed(1000, 10_000_000), "paths simulated for a horizon above one day"));
    }

    @Override
    public Parametric configure(Arguments arguments) {
        return new Parametric(arguments.integer("paths"));
    }

    @Override
    public boolean usesModel() {
        return true;
    }

    @Override
    public Forecaster fit(History history) {
        if (history.horizon() == 1) {
            return today -> RiskForecast.of(today.model().nextReturn());
        }
        history.alphas()
                .forEach(
                        alpha -> EmpiricalForecast.thinTailWarning(paths, alpha).ifPresent(history::warn));
        return this::simulate;
    }

    private RiskForecast simulate(History history) {
        FittedModel model = history.model();
        RandomGenerator random = history.random();
        Supplier<double[]> futures =
                model.paths(history.horizon(), model.innovation().sampler(random), random);
        double[] sums = new double[paths];
        for (int path = 0; path < paths; path++) {
            for (double dailyReturn : futures.get()) {
                sums[path] += dailyReturn;
            }
        }
        EmpiricalForecast simulated = EmpiricalForecast.of(sums);
        OptionalDouble exact = model.varianceOfSum(history.horizon());
        return exact.isPresent() ? simulated.withSigma(Math.sqrt(exact.getAsDouble())) : simulated;
    }
}
