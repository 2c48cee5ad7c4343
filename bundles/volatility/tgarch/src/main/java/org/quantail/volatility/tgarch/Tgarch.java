package org.quantail.volatility.tgarch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.quantail.numerics.GarchFamily;
import org.quantail.numerics.PowerGarchRecursion;
import org.quantail.numerics.RevertingModel;

/** σ<sub>t</sub> = omega + Σ alpha<sub>i</sub>·(|ε<sub>t−i</sub>| − gamma<sub>i</sub>·ε<sub>t−i</sub>) + Σ beta<sub>j</sub>·σ<sub>t−j</sub>: APARCH with delta = 1 (Zakoian 1994). */
@Component(service = RecursiveVolatility.class)
@PluginId("tgarch")
public final class Tgarch extends RevertingModel {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Tgarch() {
        this(1, 1);
    }

    private Tgarch(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "Threshold GARCH: volatility follows the size of shocks, and falls and rises differ";
    }

    @Override
    public List<Option> options() {
        return GarchFamily.orders();
    }

    @Override
    public Tgarch configure(Arguments arguments) {
        return new Tgarch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GarchFamily.parameters(p, q, Scaling.LIKE_RETURN));
        parameters.addAll(GarchFamily.asymmetries(p));
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchFamily.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new PowerGarchRecursion(parameters, p, q, OptionalDouble.of(1), residuals);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return GarchFamily.powerPersistence(parameters, p, q, 1, innovation);
    }

    @Override
    protected double power(Values parameters) {
        return 1;
    }
}
