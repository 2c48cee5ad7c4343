package org.quantail.method.montecarlo;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.model.Law;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.ModelMethod;

/** VaR and ES of returns that are simulated from the model, even for one day. */
@Component(service = VarMethod.class)
@PluginId("monte-carlo")
public final class MonteCarlo extends ModelMethod {
    private static final List<Option> OPTIONS = withScaling(pathsOption(100_000, "paths simulated"));

    /** Creates the method with its defaults. */
    public MonteCarlo() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private MonteCarlo(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "Monte Carlo: the tail of simulated paths of the model";
    }

    @Override
    public MonteCarlo configure(Arguments arguments) {
        return new MonteCarlo(arguments);
    }

    @Override
    protected Forecaster fit(History history, int days) {
        return byOwnDistribution(history, days, today -> {
            Law next = today.model().nextReturn();
            return draw(today, next.sampler(today.random())).withSigma(Math.sqrt(next.variance()));
        });
    }
}
