package org.quantail.volatility.fiaparch;

import java.util.ArrayList;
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
import org.quantail.numerics.FractionalGarch;
import org.quantail.numerics.FractionalModel;
import org.quantail.numerics.FractionalRecursion;
import org.quantail.numerics.GarchFamily;
import org.quantail.numerics.Moments;

/** σ<sup>δ</sup> = omega/β(1) + λ(L)·(|ε| − gamma1·ε)<sup>δ</sup>, with FIGARCH's λ and APARCH's ranges (Tse 1998). */
@Component(service = RecursiveVolatility.class)
@PluginId("fiaparch")
public final class Fiaparch extends FractionalModel {
    /** Creates the model at order 1:1, cut at 1,000 lags. */
    public Fiaparch() {
        this(FractionalGarch.of(Arguments.parse(FractionalGarch.options(), ""), false));
    }

    private Fiaparch(FractionalGarch form) {
        super(form);
    }

    @Override
    public String summary() {
        return "Fractionally integrated APARCH: long memory, asymmetry and an estimated power";
    }

    @Override
    public Fiaparch configure(Arguments arguments) {
        return new Fiaparch(FractionalGarch.of(arguments, false));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(form().parameters(GarchFamily.LIKE_POWER));
        parameters.addAll(GarchFamily.asymmetries(1));
        parameters.add(GarchFamily.DELTA);
        return parameters;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new FractionalRecursion(form(), parameters, residuals, true);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return Moments.asymmetric(
                innovation,
                new double[] {super.carried(parameters, innovation)},
                parameters.lags("gamma", 1),
                power(parameters));
    }

    @Override
    protected double power(Values parameters) {
        return parameters.get("delta");
    }

    @Override
    public boolean hasCusps(Values parameters) {
        return power(parameters) < GarchFamily.DEEP_CUSPS;
    }

    @Override
    public Set<String> nests() {
        return Set.of("figarch");
    }
}
