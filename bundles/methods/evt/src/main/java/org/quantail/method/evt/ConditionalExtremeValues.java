package org.quantail.method.evt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.numerics.PeaksOverThreshold;
import org.quantail.numerics.ResidualMethod;
import org.quantail.numerics.Shocks;
import org.quantail.numerics.TailRule;

/** VaR is μ + σ·(the quantile of a generalised Pareto tail that is fitted to z) (McNeil and Frey 2000). */
@Component(service = VarMethod.class)
@PluginId("evt")
public final class ConditionalExtremeValues extends ResidualMethod {
    private static final List<Option> OPTIONS = withScaling(TailRule.THRESHOLD, TailRule.FRACTION, pathsOption());

    private final TailRule rule;

    /** Creates the method with its defaults. */
    public ConditionalExtremeValues() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private ConditionalExtremeValues(Arguments arguments) {
        super(OPTIONS, arguments);
        this.rule = new TailRule(arguments);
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
        return TailRule.FEWEST_OUTCOMES;
    }

    @Override
    protected Shocks estimate(double[] z, History history) {
        PeaksOverThreshold law = new PeaksOverThreshold(z, 1, rule, history);
        return new Shocks(law, law::sampler);
    }
}
