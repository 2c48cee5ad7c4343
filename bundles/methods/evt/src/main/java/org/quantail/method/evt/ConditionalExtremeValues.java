package org.quantail.method.evt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.ResidualMethod;
import org.quantail.toolkit.methods.ShockLaw;
import org.quantail.toolkit.tails.PeaksOverThreshold;
import org.quantail.toolkit.tails.ThresholdRule;

/** VaR is μ + σ·(the quantile of a generalised Pareto tail that is fitted to z) (McNeil and Frey 2000). */
@Component(service = VarMethod.class)
@PluginId("evt")
public final class ConditionalExtremeValues extends ResidualMethod {
    private static final List<Option> OPTIONS =
            withScaling(ThresholdRule.THRESHOLD, ThresholdRule.FRACTION, pathsOption());

    private final ThresholdRule rule;

    /** Creates the method with its defaults. */
    public ConditionalExtremeValues() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private ConditionalExtremeValues(Arguments arguments) {
        super(OPTIONS, arguments);
        this.rule = new ThresholdRule(arguments);
    }

    @Override
    public String summary() {
        return "Conditional extreme values: the model's volatility, with a Pareto tail fitted to its residuals";
    }

    @Override
    public ConditionalExtremeValues configure(Arguments arguments) {
        return new ConditionalExtremeValues(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return ThresholdRule.FEWEST_OUTCOMES;
    }

    @Override
    protected ShockLaw estimate(double[] z, History history) {
        PeaksOverThreshold law = new PeaksOverThreshold(z, 1, rule, history);
        return new ShockLaw(law, law::sampler);
    }
}
