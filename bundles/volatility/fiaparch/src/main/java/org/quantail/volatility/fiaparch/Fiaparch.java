package org.quantail.volatility.fiaparch;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.PluginId;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArchExpansion;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.LongMemoryModel;

/** σ<sup>δ</sup> = omega/β(1) + λ(L)·(|ε| − gamma1·ε)<sup>δ</sup>, with FIGARCH's λ and APARCH's ranges (Tse 1998). */
@Component(service = RecursiveVolatility.class)
@PluginId("fiaparch")
public final class Fiaparch extends LongMemoryModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Fiaparch() {}

    private Fiaparch(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String summary() {
        return "Fractionally integrated APARCH: long memory, asymmetry and an estimated power";
    }

    @Override
    public Fiaparch configure(Arguments arguments) {
        return new Fiaparch(arguments);
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = parameters(GarchParameters.LIKE_POWER);
        parameters.addAll(GarchParameters.asymmetries(1));
        parameters.add(GarchParameters.DELTA);
        return parameters;
    }

    @Override
    protected ArchExpansion expansion(Values parameters) {
        return ArchExpansion.fractional(phi(parameters), beta(parameters), 1, parameters.get("d"));
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new FiaparchRecursion(parameters, expansion(parameters), lags, residuals);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        double[] total = {expansion(parameters).totalWeight(parameters.get("d") > 0 ? 0 : 1)};
        return PartialMoments.asymmetric(innovation, total, parameters.lags("gamma", 1), power(parameters));
    }

    @Override
    protected double power(Values parameters) {
        return parameters.get("delta");
    }

    @Override
    public boolean hasCusps(Values parameters) {
        return power(parameters) < GarchParameters.DEEP_CUSPS;
    }

    @Override
    public Set<String> nests() {
        return Set.of("figarch");
    }
}
