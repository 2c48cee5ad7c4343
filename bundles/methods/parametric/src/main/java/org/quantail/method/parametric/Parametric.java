package org.quantail.method.parametric;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.ModelMethod;

/** VaR and ES of the model's predictive law: exact for one day, and from simulated paths for more. */
@Component(service = VarMethod.class)
@PluginId("parametric")
public final class Parametric extends ModelMethod {
    private static final List<Option> OPTIONS = withScaling(pathsOption());

    /** Creates the method with its defaults. */
    public Parametric() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private Parametric(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "The tail of the model's own predictive distribution";
    }

    @Override
    public Parametric configure(Arguments arguments) {
        return new Parametric(arguments);
    }

    @Override
    protected Forecaster fit(History history, int days) {
        return byOwnDistribution(
                history, days, today -> RiskForecast.of(today.model().nextReturn()));
    }
}
