package org.quantail.volatility.realgarch;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/**
 * ln σ<sub>t</sub>² = omega + alpha1·ln x<sub>t−1</sub> + beta1·ln σ<sub>t−1</sub>², where the day's measure follows
 * ln x<sub>t</sub> = level + slope·ln σ<sub>t</sub>² + tau1·z<sub>t</sub> + tau2·(z<sub>t</sub>² − 1) + u<sub>t</sub>, and u is
 * normal with standard deviation sigma_u (Hansen, Huang and Shek 2012). Returns and measures are estimated jointly.
 */
@Component
@PluginId("realgarch")
public final class RealGarch implements RecursiveVolatility {
    @Override
    public String summary() {
        return "Realized GARCH: the log of the variance follows the day's range or realised variance";
    }

    @Override
    public List<ModelInput> inputs() {
        return List.of(ModelInput.MEASURE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("omega", 0.12, Range.ANY)
                        .scaled((omega, factor, all) ->
                                omega + (1 - all.get("alpha1") - all.get("beta1")) * 2 * Math.log(factor)),
                Parameter.of("alpha1", 0.3, Range.atLeast(0)),
                Parameter.of("beta1", 0.66, Range.open(-1, 1)),
                Parameter.of("level", -0.45, Range.ANY)
                        .scaled((level, factor, all) -> level + (1 - all.get("slope")) * 2 * Math.log(factor)),
                Parameter.of("slope", 1, Range.ANY),
                Parameter.of("tau1", -0.08, Range.ANY),
                Parameter.of("tau2", 0.12, Range.ANY),
                Parameter.of("sigma_u", 0.65, Range.atLeast(0.001)));
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new RealGarchRecursion(parameters, residuals);
    }

    private static double carried(Values parameters) {
        return parameters.get("beta1") + parameters.get("alpha1") * parameters.get("slope");
    }

    private static double throughMeasure(Values parameters) {
        return parameters.get("alpha1") * parameters.get("level");
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(carried(parameters));
    }

    /** Returns the volatility at the mean of ln σ². Under fat tails σ² itself has no mean. */
    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        double lost = 1 - carried(parameters);
        return lost > 1e-12
                ? OptionalDouble.of(Math.exp((parameters.get("omega") + throughMeasure(parameters)) / lost / 2))
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of((1 - carried(parameters)) * 2 * Math.log(target) - throughMeasure(parameters));
    }
}
