package org.quantail.volatility.egarch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.variance.GarchParameters;

/** ln σ<sub>t</sub>² = omega + Σ (alpha<sub>i</sub>·(|z<sub>t−i</sub>| − E|z|) + gamma<sub>i</sub>·z<sub>t−i</sub>) + Σ beta<sub>j</sub>·ln σ<sub>t−j</sub>² (Nelson 1991).
 *
 * <p>An error in ln σ² is passed on with the factor beta − (alpha·|z| + gamma·z)/2. With a negative alpha that exceeds 1 after every large shock, and the filter can run away from the data: the model is not invertible. So the alphas may not sum to less than 0, and the factor stays within ±1 on average. */
@Component
@PluginId("egarch")
public final class Egarch implements RecursiveVolatility {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Egarch() {
        this(1, 1);
    }

    private Egarch(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "Exponential GARCH: the log of the variance follows the size and sign of shocks";
    }

    @Override
    public List<Option> options() {
        return GarchParameters.orders();
    }

    @Override
    public Egarch configure(Arguments arguments) {
        return new Egarch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Parameter.of("omega", 0, Range.ANY)
                .scaled((omega, factor, all) -> omega + (1 - betas(all)) * 2 * Math.log(factor)));
        parameters.addAll(Parameter.lags("alpha", p, 0.15, p == 1 ? Range.atLeast(0) : Range.ANY));
        parameters.addAll(Parameter.lags("gamma", p, -0.05, Range.ANY));
        parameters.addAll(Parameter.lags("beta", q, 0.96, Range.ANY));
        return parameters;
    }

    private double betas(Values parameters) {
        return DoubleArrays.sum(parameters.lags("beta", q));
    }

    private double alphas(Values parameters) {
        return DoubleArrays.sum(parameters.lags("alpha", p));
    }

    @Override
    public List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>(
                LagPolynomials.stable("the log of the variance is stationary", q, values -> values.lags("beta", q)));
        constraints.add(new Constraint(
                "the model is invertible", values -> 1 + betas(values) - alphas(values) / Math.sqrt(2 * Math.PI)));
        if (p > 1) {
            constraints.add(new Constraint("the model is invertible", this::alphas));
        }
        return constraints;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return q == 0 ? List.of() : List.of(start(0.2, 0.7), start(0.05, 0.98), start(0.02, 0.998), start(0.15, -0.4));
    }

    private Map<String, Double> start(double alpha, double beta) {
        Map<String, Double> start = new HashMap<>(Map.of("omega", 0.0));
        IntStream.rangeClosed(1, p).forEach(lag -> start.putAll(Map.of("alpha" + lag, alpha / p, "gamma" + lag, 0.0)));
        IntStream.rangeClosed(1, q).forEach(lag -> start.put("beta" + lag, lag == 1 ? beta : 0));
        return start;
    }

    @Override
    public boolean mayRunAway() {
        return true;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new EgarchRecursion(parameters, p, q, residuals, PartialMoments.meanAbsolute(innovation));
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(betas(parameters));
    }

    /** Returns the volatility at the mean of ln σ². Under fat tails σ² itself has no mean. */
    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        return OptionalDouble.of(Math.exp(parameters.get("omega") / (1 - betas(parameters)) / 2));
    }

    @Override
    public OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of((1 - betas(parameters)) * 2 * Math.log(target));
    }
}
