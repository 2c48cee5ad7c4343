package org.quantail.method.hs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.WindowMethod;
import org.quantail.toolkit.tails.EmpiricalForecast;

/** VaR is the empirical quantile of the last N returns; over several days, of N overlapping sums. */
@Component(service = VarMethod.class)
@PluginId("hs")
public final class HistoricalSimulation extends WindowMethod {
    private static final List<Option> OPTIONS = withScaling(windowOption());

    /** Creates the method with its defaults. */
    public HistoricalSimulation() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private HistoricalSimulation(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "Historical simulation: the tail of recent returns, with no model";
    }

    @Override
    public HistoricalSimulation configure(Arguments arguments) {
        return new HistoricalSimulation(arguments);
    }

    @Override
    protected Forecaster fit(History history, int days) {
        int periods = minimumReturns(days) / days;
        String cause = days == 1 ? "" : "the overlapping sums hold only " + periods + " separate periods. ";
        history.alphas()
                .forEach(alpha -> EmpiricalForecast.thinTailWarning(periods, alpha)
                        .ifPresent(warning -> history.warn(cause + warning)));
        return today -> EmpiricalForecast.ofOverlapping(sums(today, days), days);
    }
}
