package org.quantail.volatility.aparch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.quantail.api.model.Values;
import org.quantail.numerics.GarchFamily;
import org.quantail.numerics.PowerGarchRecursion;
import org.quantail.numerics.RevertingModel;

/** σ<sub>t</sub><sup>δ</sup> = omega + Σ alpha<sub>i</sub>·(|ε<sub>t−i</sub>| − gamma<sub>i</sub>·ε<sub>t−i</sub>)<sup>δ</sup> + Σ beta<sub>j</sub>·σ<sub>t−j</sub><sup>δ</sup>.
 *
 * <p>|gamma| ≤ 1, and is positive when falls raise volatility more than rises do; 0.3 ≤ delta ≤ 4 (Ding, Granger and Engle 1993). */
@Component(service = RecursiveVolatility.class)
@PluginId("aparch")
public final class Aparch extends RevertingModel {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Aparch() {
        this(1, 1);
    }

    private Aparch(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "Asymmetric power ARCH: falls and rises differ, and the power is estimated";
    }

    @Override
    public List<Option> options() {
        return GarchFamily.orders();
    }

    @Override
    public Aparch configure(Arguments arguments) {
        return new Aparch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GarchFamily.parameters(p, q, GarchFamily.LIKE_POWER));
        parameters.addAll(GarchFamily.asymmetries(p));
        parameters.add(GarchFamily.DELTA);
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchFamily.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new PowerGarchRecursion(parameters, p, q, OptionalDouble.empty(), residuals);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return GarchFamily.powerPersistence(parameters, p, q, power(parameters), innovation);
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
        return Set.of("arch", "igarch", "garch", "gjr", "tgarch");
    }
}
