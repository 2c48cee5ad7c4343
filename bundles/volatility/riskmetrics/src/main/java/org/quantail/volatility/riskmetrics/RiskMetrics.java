package org.quantail.volatility.riskmetrics;

import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchRecursion;

/** σ<sub>t</sub>² = (1 − lambda)·ε<sub>t−1</sub>² + lambda·σ<sub>t−1</sub>², with 0 &lt; lambda &lt; 1 (J.P. Morgan 1996). */
@Component
@PluginId("riskmetrics")
public final class RiskMetrics implements RecursiveVolatility {
    private static final double DAILY_DECAY = 0.94;
    private static final Range DECAYS = Range.open(0, 1);

    private final Parameter lambda;

    /** Creates the model with lambda held at 0.94. */
    public RiskMetrics() {
        this(DAILY_DECAY, false);
    }

    private RiskMetrics(double decay, boolean estimate) {
        Parameter parameter = Parameter.of("lambda", decay, DECAYS);
        this.lambda = estimate ? parameter : parameter.held();
    }

    @Override
    public String summary() {
        return "RiskMetrics: an exponentially weighted average of squared shocks";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.decimal("lambda", DAILY_DECAY, DECAYS, "the weight of yesterday's variance"),
                Option.flag("estimate", "estimate lambda, starting from the value given"));
    }

    @Override
    public RiskMetrics configure(Arguments arguments) {
        return new RiskMetrics(arguments.decimal("lambda"), arguments.flag("estimate"));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(lambda);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double decay = parameters.get("lambda");
        return new GarchRecursion(
                0,
                new double[] {1 - decay},
                new double[] {decay},
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> gradient.add("lambda", byBeta[0] - byAlpha[0]));
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(1);
    }
}
