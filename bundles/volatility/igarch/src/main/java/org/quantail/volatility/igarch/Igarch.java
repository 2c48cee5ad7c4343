package org.quantail.volatility.igarch;

import java.util.Arrays;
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
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.GarchRecursion;

/** GARCH in which the last beta is 1 less the other alphas and betas, so that no shock fades (Engle and Bollerslev 1986). */
@Component
@PluginId("igarch")
public final class Igarch implements RecursiveVolatility {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Igarch() {
        this(1, 1);
    }

    private Igarch(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "Integrated GARCH: shocks to the variance never fade";
    }

    @Override
    public List<Option> options() {
        return List.of(
                GarchParameters.orders().get(0), Option.integer("q", 1, Range.closed(1, 30), "lags of the variance"));
    }

    @Override
    public Igarch configure(Arguments arguments) {
        return new Igarch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = GarchParameters.parameters(p, q, Scaling.LIKE_VARIANCE);
        return parameters.subList(0, parameters.size() - 1);
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return List.of(Map.of("omega", 0.001, "alpha1", 0.01), Map.of("omega", 0.2, "alpha1", 0.3));
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(new Constraint("the last beta is at least 0", this::lastBeta));
    }

    private double lastBeta(Values parameters) {
        return 1 - GarchParameters.sum(parameters, p, q - 1);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double[] beta = Arrays.copyOf(parameters.lags("beta", q - 1), q);
        beta[q - 1] = lastBeta(parameters);
        return new GarchRecursion(
                parameters.get("omega"),
                parameters.lags("alpha", p),
                beta,
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> {
                    gradient.add("omega", byOmega);
                    gradient.addLags(
                            "alpha",
                            Arrays.stream(byAlpha)
                                    .map(slope -> slope - byBeta[q - 1])
                                    .toArray());
                    gradient.addLags(
                            "beta",
                            Arrays.stream(byBeta, 0, q - 1)
                                    .map(slope -> slope - byBeta[q - 1])
                                    .toArray());
                });
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(1);
    }
}
