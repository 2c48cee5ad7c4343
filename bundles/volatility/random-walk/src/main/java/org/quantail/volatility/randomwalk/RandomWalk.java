package org.quantail.volatility.randomwalk;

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

/** σ² is the last ε², with a floor. */
@Component
@PluginId("random-walk")
public final class RandomWalk implements RecursiveVolatility {

    @Override
    public String summary() {
        return "The last squared shock";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new AverageRecursion(1, 1, residuals);
    }
}
