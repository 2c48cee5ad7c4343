package org.quantail.volatility.historicalaverage;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.AverageRecursion;

/** σ² is the mean of all past ε². In the first month, start-up values fill it up to 20 days. */
@Component
@PluginId("historical-average")
public final class HistoricalAverage implements RecursiveVolatility {
    private static final int FEWEST_DAYS = 20;

    @Override
    public String summary() {
        return "The average of all past squared shocks";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new AverageRecursion(FEWEST_DAYS, Integer.MAX_VALUE, residuals);
    }
}
