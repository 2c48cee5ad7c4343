package org.quantail.volatility.figarch;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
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

/** σ² = omega/β(1) + λ(L)·ε², with λ(L) = 1 − φ(L)·(1 − L)<sup>d</sup>/β(L), 0 ≤ d ≤ 1 and every λ at least 0 (Baillie, Bollerslev and Mikkelsen 1996). */
@Component(service = RecursiveVolatility.class)
@PluginId("figarch")
public final class Figarch extends LongMemoryModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Figarch() {}

    private Figarch(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String summary() {
        return "Fractionally integrated GARCH: shocks fade slowly, as a power of their age";
    }

    @Override
    public Figarch configure(Arguments arguments) {
        return new Figarch(arguments);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters(Scaling.LIKE_VARIANCE);
    }

    @Override
    protected ArchExpansion expansion(Values parameters) {
        double d = parameters.get("d");
        // Term k of (1 − L)^d is the one before it, times this ratio.
        return new ArchExpansion(phi(parameters), beta(parameters), 1, k -> (k - 1 - d) / k);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double omega = parameters.get("omega");
        ArchExpansion expansion = expansion(parameters);
        double[] lambda = expansion.weights(lags);
        return new LongArchRecursion(
                expansion.intercept(omega), lambda, residuals, (byIntercept, byLambda, gradient) -> {
                    ArchExpansion.Slopes slopes = expansion.differentiate(omega, lambda, byIntercept, byLambda);
                    gradient.add("omega", slopes.byOmega());
                    gradient.addLags("phi", slopes.byPhi());
                    gradient.addLags("beta", slopes.byBeta());
                    double[] memoryByD = LagPolynomials.fractionalSlope(parameters.get("d"), lambda.length);
                    gradient.add("d", slopes.throughMemory().applyAsDouble(memoryByD));
                });
    }

    /** That of the whole filter, so no long-run level comes from its cut. (1 − L)^d sums to 0, unless d is 0. */
    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return expansion(parameters).totalWeight(parameters.get("d") > 0 ? 0 : 1);
    }
}
