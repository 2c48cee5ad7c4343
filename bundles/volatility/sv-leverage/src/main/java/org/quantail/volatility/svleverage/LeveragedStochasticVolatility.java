package org.quantail.volatility.svleverage;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.model.VolatilityModel;
import org.quantail.numerics.sv.Estimation;
import org.quantail.numerics.sv.StochasticVolatilityModel;

/** ε<sub>t</sub> = scale·exp(h<sub>t</sub>/2)·z<sub>t</sub>, with h<sub>t+1</sub> = phi·h<sub>t</sub> + sigma_eta·(rho·z<sub>t</sub> + √(1 − rho²)·ξ<sub>t+1</sub>). ξ is standard normal, so rho is the correlation of a shock with the next step of h under any distribution. */
@Component(service = VolatilityModel.class)
@PluginId("sv-leverage")
public final class LeveragedStochasticVolatility extends StochasticVolatilityModel {
    /** Creates the model, to be estimated by EIS. */
    public LeveragedStochasticVolatility() {
        this(Estimation.DEFAULT);
    }

    private LeveragedStochasticVolatility(Estimation estimation) {
        super(true, estimation);
    }

    @Override
    public String summary() {
        return "Stochastic volatility in which a shock is correlated with the next day's change in volatility";
    }

    @Override
    public LeveragedStochasticVolatility configure(Arguments arguments) {
        return new LeveragedStochasticVolatility(Estimation.of(arguments));
    }

    @Override
    public Set<String> nests() {
        return Set.of("sv");
    }
}
