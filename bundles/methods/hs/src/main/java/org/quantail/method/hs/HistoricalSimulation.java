package org.quantail.method.hs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.numerics.EmpiricalForecast;

/** VaR is the empirical quantile of the last N returns; over several days, of N overlapping sums. */
@Component
@PluginId("hs")
public final class HistoricalSimulation implements VarMethod {
    private static final int TRADING_YEAR = 250;

    private final int window;

    /** Creates the method on one trading year. */
    public HistoricalSimulation() {
        this(TRADING_YEAR);
    }

    private HistoricalSimulation(int window) {
        this.window = window;
    }

    @Override
    public String summary() {
        return "Historical simulation: the tail of recent returns, with no model";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("window", TRADING_YEAR, Range.atLeast(10), "how many past returns"));
    }

    @Override
    public HistoricalSimulation configure(Arguments arguments) {
        return new HistoricalSimulation(arguments.integer("window"));
    }

    @Override
    public boolean usesModel() {
        return false;
    }

    @Override
    public int minimumHistory(int horizon) {
        return window + horizon - 1;
    }

    @Override
    public Forecaster fit(History history) {
        int periods = minimumHistory(history.horizon()) / history.horizon();
        String cause =
                history.horizon() == 1 ? "" : "the overlapping sums hold only " + periods + " separate periods. ";
        history.alphas()
                .forEach(alpha -> EmpiricalForecast.thinTailWarning(periods, alpha)
                        .ifPresent(warning -> history.warn(cause + warning)));
        return this::forecast;
    }

    private RiskForecast forecast(History history) {
        double[] returns = history.latest(minimumHistory(history.horizon()));
        double[] sums = new double[window];
        for (int day = 0; day < history.horizon(); day++) {
            for (int i = 0; i < window; i++) {
                sums[i] += returns[i + day];
            }
        }
        return EmpiricalForecast.of(sums);
    }
}
