package org.quantail.volatility.msgarch;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;

/**
 * ε<sub>t</sub> = √h<sub>k,t</sub>·z<sub>t</sub> in regime k, where h<sub>k,t</sub> = omega_k + alpha1_k·ε<sub>t−1</sub>² +
 * beta1_k·h<sub>k,t−1</sub> runs in both regimes on the same ε (Haas, Mittnik and Paolella 2004).
 *
 * <p>A hidden chain starts from its stationary law, and stays in regime k with the probability 0.001 ≤ stay_k ≤ 0.9999. Regime
 * 1 has the lower mean of h over the sample. One regime may be explosive by itself, in a model that is stationary.
 */
@Component
@PluginId("msgarch")
public final class MarkovSwitchingGarch implements VolatilityModel {
    private static final List<String> NAMES =
            List.of("omega_1", "alpha1_1", "beta1_1", "omega_2", "alpha1_2", "beta1_2", "stay_1", "stay_2");

    @Override
    public String summary() {
        return "Markov-switching GARCH: a hidden chain picks one of two variances";
    }

    @Override
    public List<Parameter> parameters() {
        Range stays = Range.closed(0.001, 0.9999);
        return List.of(
                Parameter.of("omega_1", 0.04, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                Parameter.of("alpha1_1", 0.04, Range.atLeast(0)),
                Parameter.of("beta1_1", 0.9, Range.atLeast(0)),
                Parameter.of("omega_2", 0.05, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                Parameter.of("alpha1_2", 0.2, Range.atLeast(0)),
                Parameter.of("beta1_2", 0.87, Range.atLeast(0)),
                Parameter.of("stay_1", 0.7, stays),
                Parameter.of("stay_2", 0.3, stays));
    }

    /** Regimes that last for years, weeks or a day, each with a long memory or a short one. Real series have maxima near each. */
    @Override
    public List<Map<String, Double>> otherStarts() {
        return List.of(
                start(0.005, 0.005, 0.98, 0.2, 0.3, 0.55, 0.5, 0.9),
                start(0.005, 0.005, 0.98, 0.8, 0.1, 0.75, 0.98, 0.9),
                start(0.03, 0.09, 0.87, 0.1, 0.4, 0.87, 0.97, 0.1),
                start(0.2, 0.006, 0.3, 0.2, 0.3, 0.55, 0.5, 0.9),
                start(0.02, 0.07, 0.87, 0.5, 0.7, 0.55, 0.98, 0.9),
                start(0.05, 0.05, 0.9, 0.2, 0.2, 0.9, 0.97, 0.1),
                start(0.03, 0.09, 0.87, 0.01, 0.01, 0.98, 0.998, 0.998),
                start(0.3, 0.007, 0.3, 0.3, 0.04, 0.75, 0.1, 0.3),
                start(0.1, 0.1, 0.55, 0.02, 0.02, 0.98, 0.7, 0.3),
                start(0.05, 0.05, 0.9, 0.7, 0.02, 0.3, 0.998, 0.998),
                start(0.009, 0.009, 0.98, 0.7, 0.02, 0.3, 0.99, 0.99),
                start(0.2, 0.2, 0.55, 0.05, 0.2, 0.87, 0.98, 0.9),
                start(0.2, 0.03, 0.75, 0.7, 0.02, 0.3, 0.998, 0.998),
                start(0.2, 0.2, 0.55, 0.4, 0.5, 0.55, 0.97, 0.1));
    }

    @Override
    public boolean hasManyMaxima() {
        return true;
    }

    private static Map<String, Double> start(double... values) {
        return IntStream.range(0, values.length).boxed().collect(Collectors.toMap(NAMES::get, i -> values[i]));
    }

    /** A regime that is seldom visited may be fitted an alpha of 7, which one bad day then multiplies. */
    @Override
    public boolean mayRunAway() {
        return true;
    }

    @Override
    public VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation) {
        return new SwitchingFilter(Switching.of(parameters), residuals, innovation);
    }

    @Override
    public Map<String, Double> relabel(Values parameters, Sample residuals) {
        Switching model = Switching.of(parameters);
        Regime one = model.first();
        Regime two = model.second();
        return one.meanVariance(residuals) > two.meanVariance(residuals)
                ? start(
                        two.omega(),
                        two.alpha(),
                        two.beta(),
                        one.omega(),
                        one.alpha(),
                        one.beta(),
                        two.stay(),
                        one.stay())
                : Map.of();
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(new Moments(Switching.of(parameters)).persistence());
    }

    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        return new Moments(Switching.of(parameters))
                .longRunVariance().stream().map(Math::sqrt).findFirst();
    }
}
