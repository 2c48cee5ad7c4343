package org.quantail.volatility.tgarch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.PowerRecursion;
import org.quantail.toolkit.variance.RevertingModel;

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
        return GarchParameters.orders();
    }

    @Override
    public Tgarch configure(Arguments arguments) {
        return new Tgarch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GarchParameters.parameters(p, q, Scaling.LIKE_RETURN));
        parameters.addAll(GarchParameters.asymmetries(p));
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchParameters.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double[] alpha = parameters.lags("alpha", p);
        double[] gamma = parameters.lags("gamma", p);
        double[] falls = new double[p];
        double[] rises = new double[p];
        Arrays.setAll(falls, i -> alpha[i] * (1 + gamma[i]));
        Arrays.setAll(rises, i -> alpha[i] * (1 - gamma[i]));
        return new PowerRecursion(
                parameters.get("omega"), falls, rises, parameters.lags("beta", q), 1, residuals, (slopes, gradient) -> {
                    for (int i = 0; i < p; i++) {
                        double byFall = slopes.byFallWeight()[i];
                        double byRise = slopes.byRiseWeight()[i];
                        gradient.add("alpha" + (i + 1), byFall * (1 + gamma[i]) + byRise * (1 - gamma[i]));
                        gradient.add("gamma" + (i + 1), byFall * alpha[i] - byRise * alpha[i]);
                    }
                    gradient.add("omega", slopes.byOmega());
                    gradient.addLags("beta", slopes.byBeta());
                });
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return PartialMoments.asymmetric(innovation, parameters.lags("alpha", p), parameters.lags("gamma", p), 1)
                + DoubleArrays.sum(parameters.lags("beta", q));
    }

    @Override
    protected double power(Values parameters) {
        return 1;
    }
}
