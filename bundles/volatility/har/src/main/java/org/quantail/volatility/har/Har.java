package org.quantail.volatility.har;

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
 * ln x<sub>t</sub> = omega + daily·ln x<sub>t−1</sub> + weekly·ln(mean of the last 5) + monthly·ln(mean of the last 22) +
 * u<sub>t</sub>, where x is the day's measure (Corsi 2009), and σ<sub>t</sub>² = scale·exp(the fitted value).
 *
 * <p>The regression is by least squares, and scale by likelihood. Paths draw u from a normal law with the regression's
 * root mean square error, sigma_u.
 */
@Component
@PluginId("har")
public final class Har implements RecursiveVolatility {
    private static final Parameter.FirstStage REGRESSION = new LeastSquares();

    @Override
    public String summary() {
        return "Heterogeneous autoregression on the last day's, week's and month's range or realised variance";
    }

    @Override
    public List<ModelInput> inputs() {
        return List.of(ModelInput.MEASURE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("omega", -0.13, Range.ANY)
                        .scaled((omega, factor, all) -> omega + (1 - carried(all)) * 2 * Math.log(factor))
                        .estimatedIn(REGRESSION),
                Parameter.of("daily", 0.3, Range.ANY).estimatedIn(REGRESSION),
                Parameter.of("weekly", 0.4, Range.ANY).estimatedIn(REGRESSION),
                Parameter.of("monthly", 0.22, Range.ANY).estimatedIn(REGRESSION),
                Parameter.of("sigma_u", 0.6, Range.atLeast(0)).estimatedIn(REGRESSION),
                Parameter.of("scale", 1.5, Range.above(0)));
    }

    private static double carried(Values parameters) {
        return parameters.get("daily") + parameters.get("weekly") + parameters.get("monthly");
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new HarRecursion(parameters, residuals);
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(carried(parameters));
    }

    /** Returns nothing: over three spans of lags a shock does not fade geometrically. */
    @Override
    public OptionalDouble halfLife(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }

    /** Returns the volatility at which the model rests when every measure is as it expects. */
    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        double lost = 1 - carried(parameters);
        double lift =
                (parameters.get("weekly") + parameters.get("monthly")) * Math.pow(parameters.get("sigma_u"), 2) / 2;
        return lost > 1e-12
                ? OptionalDouble.of(
                        Math.sqrt(parameters.get("scale") * Math.exp((parameters.get("omega") + lift) / lost)))
                : OptionalDouble.empty();
    }
}
