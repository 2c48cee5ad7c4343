package org.quantail.volatility.hygarch;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArchExpansion;
import org.quantail.toolkit.filters.LagPolynomials;
import org.quantail.toolkit.variance.LongArchRecursion;
import org.quantail.toolkit.variance.LongMemoryModel;

/** FIGARCH with 1 + amplitude·((1 − L)<sup>d</sup> − 1) in place of (1 − L)<sup>d</sup>, for amplitude ≥ 0 (Davidson 2004). */
@Component(service = RecursiveVolatility.class)
@PluginId("hygarch")
public final class Hygarch extends LongMemoryModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Hygarch() {}

    private Hygarch(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String summary() {
        return "Hyperbolic GARCH: FIGARCH with a weight on its long memory";
    }

    @Override
    public Hygarch configure(Arguments arguments) {
        return new Hygarch(arguments);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters(Scaling.LIKE_VARIANCE);
    }

    @Override
    protected List<Parameter> memoryParameters() {
        return List.of(Parameter.of("amplitude", 1, Range.atLeast(0)));
    }

    @Override
    protected ArchExpansion expansion(Values parameters) {
        return ArchExpansion.fractional(
                phi(parameters), beta(parameters), parameters.get("amplitude"), parameters.get("d"));
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double omega = parameters.get("omega");
        double d = parameters.get("d");
        ArchExpansion expansion = expansion(parameters);
        double[] lambda = expansion.weights(lags);
        return new LongArchRecursion(
                expansion.intercept(omega), lambda, residuals, (byIntercept, byLambda, gradient) -> {
                    ArchExpansion.Slopes slopes = expansion.differentiate(omega, lambda, byIntercept, byLambda);
                    gradient.add("omega", slopes.byOmega());
                    gradient.addLags("phi", slopes.byPhi());
                    gradient.addLags("beta", slopes.byBeta());
                    double[] memoryByD = LagPolynomials.fractionalSlope(d, lambda.length);
                    gradient.add(
                            "d",
                            parameters.get("amplitude") * slopes.throughMemory().applyAsDouble(memoryByD));
                    double[] beyondOne = LagPolynomials.fractional(d, lambda.length);
                    beyondOne[0] = 0;
                    gradient.add("amplitude", slopes.throughMemory().applyAsDouble(beyondOne));
                });
    }

    /** That of the whole filter, whatever its cut. */
    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return expansion(parameters).totalWeight(parameters.get("d") > 0 ? 1 - parameters.get("amplitude") : 1);
    }

    @Override
    public Set<String> nests() {
        return Set.of("figarch");
    }
}
