package org.quantail.method.gpd;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.HorizonMethod;
import org.quantail.toolkit.tails.PeaksOverThreshold;
import org.quantail.toolkit.tails.ThresholdRule;
import org.quantail.toolkit.tails.WindowChecks;

/** VaR is the quantile of a generalised Pareto tail that is fitted to the losses of the estimation window. */
@Component(service = VarMethod.class)
@PluginId("gpd")
public final class ParetoTails extends HorizonMethod {
    private static final List<Option> OPTIONS = withScaling(ThresholdRule.THRESHOLD, ThresholdRule.FRACTION);

    private final ThresholdRule rule;

    /** Creates the method with its defaults. */
    public ParetoTails() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private ParetoTails(Arguments arguments) {
        super(OPTIONS, arguments);
        this.rule = new ThresholdRule(arguments);
    }

    @Override
    public String summary() {
        return "Peaks over threshold: a Pareto tail fitted to past losses, with no model";
    }

    @Override
    public ParetoTails configure(Arguments arguments) {
        return new ParetoTails(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return ThresholdRule.FEWEST_OUTCOMES + days - 1;
    }

    @Override
    protected Forecaster fit(History history, int days) {
        int periods = WindowChecks.window(history, minimumReturns(days)).length - days + 1;
        RiskForecast law = new PeaksOverThreshold(history.periodReturns(periods, days), days, rule, history);
        return today -> law;
    }
}
