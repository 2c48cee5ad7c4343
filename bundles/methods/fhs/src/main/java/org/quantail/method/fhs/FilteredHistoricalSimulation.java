package org.quantail.method.fhs;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.ResidualMethod;
import org.quantail.toolkit.methods.ShockLaw;
import org.quantail.toolkit.tails.EmpiricalForecast;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * VaR is μ + σ·(the empirical quantile of z) (Hull and White 1998). Over several days, resampled z drive paths of the
 * model (Barone-Adesi, Giannopoulos and Vosper 1999).
 */
@Component(service = VarMethod.class)
@PluginId("fhs")
public final class FilteredHistoricalSimulation extends ResidualMethod {
    private static final int FEWEST_RETURNS = 10;
    private static final List<Option> OPTIONS = withScaling(pathsOption());

    /** Creates the method with its defaults. */
    public FilteredHistoricalSimulation() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private FilteredHistoricalSimulation(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "Filtered historical simulation: the model's volatility, with the tail of its residuals";
    }

    @Override
    public FilteredHistoricalSimulation configure(Arguments arguments) {
        return new FilteredHistoricalSimulation(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return FEWEST_RETURNS;
    }

    @Override
    protected ShockLaw estimate(double[] z, History history) {
        WindowChecks.check(history, z.length, 1, WindowChecks.TOO_LOW);
        EmpiricalForecast law = EmpiricalForecast.of(z);
        return new ShockLaw(law, law::sampler);
    }
}
