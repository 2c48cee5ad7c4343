package org.quantail.volatility.garch;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.GarchRecursion;
import org.quantail.toolkit.variance.RevertingModel;

/** σ<sub>t</sub>² = omega + Σ alpha<sub>i</sub>·ε<sub>t−i</sub>² + Σ beta<sub>j</sub>·σ<sub>t−j</sub>², with omega &gt; 0 and the others at least 0 (Bollerslev 1986). */
@Component(service = RecursiveVolatility.class)
@PluginId("garch")
public final class Garch extends RevertingModel {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Garch() {
        this(1, 1);
    }

    private Garch(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "GARCH: variance follows past squared shocks and itself";
    }

    @Override
    public List<Option> options() {
        return GarchParameters.orders();
    }

    @Override
    public Garch configure(Arguments arguments) {
        return new Garch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        return GarchParameters.parameters(p, q, Scaling.LIKE_VARIANCE);
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchParameters.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new GarchRecursion(
                parameters.get("omega"),
                parameters.lags("alpha", p),
                parameters.lags("beta", q),
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> {
                    gradient.add("omega", byOmega);
                    gradient.addLags("alpha", byAlpha);
                    gradient.addLags("beta", byBeta);
                });
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return GarchParameters.sum(parameters, p, q);
    }

    @Override
    public Set<String> nests() {
        return Set.of("arch", "igarch");
    }
}
