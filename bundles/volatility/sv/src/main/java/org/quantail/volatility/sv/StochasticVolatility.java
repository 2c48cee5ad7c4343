package org.quantail.volatility.sv;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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

/** ε<sub>t</sub> = scale·exp(h<sub>t</sub>/2)·z<sub>t</sub>, with h<sub>t</sub> = phi·h<sub>t−1</sub> + sigma_eta·η<sub>t</sub>. η is standard normal and independent of z, |phi| &lt; 1, and h starts from its stationary law. */
@Component
@PluginId("sv")
public final class StochasticVolatility implements VolatilityModel {
    private final StateEstimator estimator;

    /** Creates the model, to be estimated by EIS. */
    public StochasticVolatility() {
        this(Arguments.parse(StateEstimator.OPTIONS, ""));
    }

    private StochasticVolatility(Arguments arguments) {
        this.estimator = new StateEstimator(arguments);
    }

    @Override
    public String summary() {
        return "Stochastic volatility: the log of the variance is a hidden autoregression";
    }

    @Override
    public List<Option> options() {
        return StateEstimator.OPTIONS;
    }

    @Override
    public StochasticVolatility configure(Arguments arguments) {
        return new StochasticVolatility(arguments);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("scale", 0.8, Range.above(0)).scaled(Scaling.LIKE_RETURN),
                Parameter.of("phi", 0.97, Range.open(-1, 1)),
                Parameter.of("sigma_eta", 0.2, Range.closed(0.001, 3)));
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
        double step = sigma * sigma;
        double stationary = step / ((1 - phi) * (1 + phi));
        return new StateEquation(scale, phi, OptionalDouble.empty(), step, stationary, (slopes, gradient) -> {
            double byLogStationary = slopes.byFirstVariance() * stationary;
            gradient.add("scale", slopes.byLogScale() / scale);
            gradient.add("phi", slopes.byPhi() + byLogStationary * 2 * phi / ((1 - phi) * (1 + phi)));
            gradient.add("sigma_eta", 2 * (slopes.byStepVariance() * step + byLogStationary) / sigma);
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
}
