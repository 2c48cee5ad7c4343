package org.quantail.volatility.svleverage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.toolkit.statespace.StateEquation;
import org.quantail.toolkit.statespace.StateEstimator;

/** ε<sub>t</sub> = scale·exp(h<sub>t</sub>/2)·z<sub>t</sub>, with h<sub>t+1</sub> = phi·h<sub>t</sub> + sigma_eta·(rho·z<sub>t</sub> + √(1 − rho²)·ξ<sub>t+1</sub>). ξ is standard normal, so rho is the correlation of a shock with the next step of h under any distribution. */
@Component
@PluginId("sv-leverage")
public final class LeveragedStochasticVolatility implements VolatilityModel {
    private final StateEstimator estimator;

    /** Creates the model, to be estimated by EIS. */
    public LeveragedStochasticVolatility() {
        this(Arguments.parse(StateEstimator.OPTIONS, ""));
    }

    private LeveragedStochasticVolatility(Arguments arguments) {
        this.estimator = new StateEstimator(arguments);
    }

    @Override
    public String summary() {
        return "Stochastic volatility in which a shock is correlated with the next day's change in volatility";
    }

    @Override
    public List<Option> options() {
        return StateEstimator.OPTIONS;
    }

    @Override
    public LeveragedStochasticVolatility configure(Arguments arguments) {
        return new LeveragedStochasticVolatility(arguments);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale", 0.8, Range.above(0)).scaled(Scaling.LIKE_RETURN),
                Parameter.of("phi", 0.97, Range.open(-1, 1)),
                Parameter.of("sigma_eta", 0.2, Range.closed(0.001, 3)),
                Parameter.of("rho", -0.4, Range.closed(-0.99, 0.99)));
    }

    /** A state that forgets quickly can stand in for fat tails, which is a second maximum on calm samples. */
    @Override
    public List<Map<String, Double>> otherStarts() {
        return List.of(Map.of("phi", 0.6, "sigma_eta", 0.6));
    }

    private static StateEquation equation(Values parameters) {
        double scale = parameters.get("scale");
        double phi = parameters.get("phi");
        double sigma = parameters.get("sigma_eta");
        double rho = parameters.get("rho");
        double leverage = sigma * rho;
        double step = sigma * sigma * (1 - rho * rho);
        double stationary = sigma * sigma / ((1 - phi) * (1 + phi));
        return new StateEquation(scale, phi, OptionalDouble.of(leverage), step, stationary, (slopes, gradient) -> {
            double byLogStationary = slopes.byFirstVariance() * stationary;
            gradient.add("scale", slopes.byLogScale() / scale);
            gradient.add("phi", slopes.byPhi() + byLogStationary * 2 * phi / ((1 - phi) * (1 + phi)));
            gradient.add(
                    "sigma_eta",
                    slopes.byLeverage() * rho + 2 * (slopes.byStepVariance() * step + byLogStationary) / sigma);
            gradient.add("rho", sigma * (slopes.byLeverage() - 2 * slopes.byStepVariance() * leverage));
        });
    }

    @Override
    public VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation) {
        return equation(parameters).filter(residuals, innovation);
    }

    @Override
    public Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
        return estimator.criterion(equation(parameters), residuals, innovation);
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(parameters.get("phi"));
    }

    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        return equation(parameters).firstVolatility();
    }

    @Override
    public OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of(equation(parameters).scaleFor(target));
    }

    @Override
    public Set<String> nests() {
        return Set.of("sv");
    }
}
