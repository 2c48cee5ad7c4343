package org.quantail.volatility.fiegarch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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

/** ln σ<sub>t</sub>² = omega + Σ w<sub>k</sub>·g(z<sub>t−1−k</sub>), where w expands ψ(L)·β(L)⁻¹·(1 − L)<sup>−d</sup> and g(z) = alpha1·(|z| − E|z|) + gamma1·z (Bollerslev and Mikkelsen 1996). As in EGARCH, alpha1 ≥ 0 keeps it invertible. */
@Component
@PluginId("fiegarch")
public final class Fiegarch implements RecursiveVolatility {
    private final int psis;
    private final int q;
    private final int lags;

    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Fiegarch() {
        this(0, 1, 1000);
    }

    private Fiegarch(int psis, int q, int lags) {
        this.psis = psis;
        this.q = q;
        this.lags = lags;
    }

    @Override
    public String summary() {
        return "Fractionally integrated EGARCH: long memory in the log of the variance";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.integer("p", 1, Range.closed(1, 10), "lags of the shock: 2 adds the factor 1 + psi1 L"),
                Option.integer("q", 1, Range.closed(0, 10), "lags of beta"),
                LagPolynomials.truncation());
    }

    @Override
    public Fiegarch configure(Arguments arguments) {
        return new Fiegarch(arguments.integer("p") - 1, arguments.integer("q"), arguments.integer("lags"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(
                Parameter.of("omega", 0, Range.ANY).scaled((omega, factor, all) -> omega + 2 * Math.log(factor)),
                Parameter.of("alpha1", 0.15, Range.atLeast(0)),
                Parameter.of("gamma1", -0.05, Range.ANY)));
        parameters.addAll(Parameter.lags("beta", q, 0.6, Range.ANY));
        parameters.addAll(Parameter.lags("psi", psis, 0, Range.ANY));
        parameters.add(Parameter.of("d", 0.4, Range.closed(-0.5, 1)));
        return parameters;
    }

    @Override
    public List<Constraint> constraints() {
        return LagPolynomials.stable("the beta polynomial is stable", q, values -> values.lags("beta", q));
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return q == 0 ? List.of() : List.of(Map.of("beta1", 0.96 / q, "d", 0.0), Map.of("beta1", 0.0, "d", 0.65));
    }

    @Override
    public boolean mayRunAway() {
        return true;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new FiegarchRecursion(parameters, psis, q, lags, residuals, PartialMoments.meanAbsolute(innovation));
    }

    /** Returns the volatility at the mean of ln σ², which exists for d below one half. */
    @Override
    public OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        return parameters.get("d") < 0.5
                ? OptionalDouble.of(Math.exp(parameters.get("omega") / 2))
                : OptionalDouble.empty();
    }
}
