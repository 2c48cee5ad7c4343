package org.quantail.volatility.sv;

import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.model.VolatilityModel;
import org.quantail.numerics.sv.Estimation;
import org.quantail.numerics.sv.StochasticVolatilityModel;

/** ε<sub>t</sub> = scale·exp(h<sub>t</sub>/2)·z<sub>t</sub>, with h<sub>t</sub> = phi·h<sub>t−1</sub> + sigma_eta·η<sub>t</sub>. η is standard normal and independent of z, |phi| &lt; 1, and h starts from its stationary law. */
@Component(service = VolatilityModel.class)
@PluginId("sv")
public final class StochasticVolatility extends StochasticVolatilityModel {
    /** Creates the model, to be estimated by EIS. */
    public StochasticVolatility() {
        this(Estimation.DEFAULT);
    }

    private StochasticVolatility(Estimation estimation) {
        super(false, estimation);
    }

    @Override
    public String summary() {
        return "Stochastic volatility: the log of the variance is a hidden autoregression";
    }

    @Override
    public StochasticVolatility configure(Arguments arguments) {
        return new StochasticVolatility(Estimation.of(arguments));
    }
}
