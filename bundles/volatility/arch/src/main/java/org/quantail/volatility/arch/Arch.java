package org.quantail.volatility.arch;

import java.util.List;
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

/** σ<sub>t</sub>² = omega + Σ alpha<sub>i</sub>·ε<sub>t−i</sub>², with omega &gt; 0 and the others at least 0 (Engle 1982). */
@Component(service = RecursiveVolatility.class)
@PluginId("arch")
public final class Arch extends RevertingModel {
    private final int p;

    /** Creates ARCH(1). */
    public Arch() {
        this(1);
    }

    private Arch(int p) {
        this.p = p;
    }

    @Override
    public String summary() {
        return "ARCH: variance follows past squared shocks";
    }

    @Override
    public List<Option> options() {
        return GarchParameters.orders().subList(0, 1);
    }

    @Override
    public Arch configure(Arguments arguments) {
        return new Arch(arguments.integer("p"));
    }

    @Override
    public List<Parameter> parameters() {
        return GarchParameters.parameters(p, 0, Scaling.LIKE_VARIANCE);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new GarchRecursion(
                parameters.get("omega"),
                parameters.lags("alpha", p),
                new double[0],
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> {
                    gradient.add("omega", byOmega);
                    gradient.addLags("alpha", byAlpha);
                });
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return GarchParameters.sum(parameters, p, 0);
    }

    @Override
    public Set<String> nests() {
        return Set.of("homoskedastic");
    }
}
