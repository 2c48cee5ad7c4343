package org.quantail.volatility.aparch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.PowerRecursion;
import org.quantail.toolkit.variance.RevertingModel;

/** σ<sub>t</sub><sup>δ</sup> = omega + Σ alpha<sub>i</sub>·(|ε<sub>t−i</sub>| − gamma<sub>i</sub>·ε<sub>t−i</sub>)<sup>δ</sup> + Σ beta<sub>j</sub>·σ<sub>t−j</sub><sup>δ</sup>.
 *
 * <p>|gamma| ≤ 1, and is positive when falls raise volatility more than rises do; 0.3 ≤ delta ≤ 4 (Ding, Granger and Engle 1993). */
@Component(service = RecursiveVolatility.class)
@PluginId("aparch")
public final class Aparch extends RevertingModel {
    // At |gamma| = 1 the true derivative is 0 or infinite. That of a point just inside says which way to go.
    private static final double JUST_INSIDE = 1e-6;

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
        return GarchParameters.orders();
    }

    @Override
    public Aparch configure(Arguments arguments) {
        return new Aparch(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GarchParameters.parameters(p, q, GarchParameters.LIKE_POWER));
        parameters.addAll(GarchParameters.asymmetries(p));
        parameters.add(GarchParameters.DELTA);
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchParameters.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        // (|ε| − gamma·ε)^delta is |ε|^delta times a factor that depends on the sign of ε, so one power serves every
        // lag.
        Response falls = new Response(-1, parameters.lags("alpha", p), parameters.lags("gamma", p), power(parameters));
        Response rises = new Response(1, falls.alpha(), falls.gamma(), falls.delta());
        return new PowerRecursion(
                parameters.get("omega"),
                falls.weights(),
                rises.weights(),
                parameters.lags("beta", q),
                power(parameters),
                residuals,
                (slopes, gradient) -> {
                    falls.differentiate(slopes.byFallWeight(), gradient);
                    rises.differentiate(slopes.byRiseWeight(), gradient);
                    gradient.add("omega", slopes.byOmega());
                    gradient.addLags("beta", slopes.byBeta());
                    gradient.add("delta", slopes.byDelta());
                });
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return PartialMoments.asymmetric(
                        innovation, parameters.lags("alpha", p), parameters.lags("gamma", p), power(parameters))
                + DoubleArrays.sum(parameters.lags("beta", q));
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
        return Set.of("arch", "igarch", "garch", "gjr", "tgarch");
    }

    /** The weights alpha·(1 − sign·gamma)^delta of the shocks of one sign. */
    private record Response(double sign, double[] alpha, double[] gamma, double delta) {
        double[] weights() {
            double[] weights = new double[alpha.length];
            Arrays.setAll(weights, i -> alpha[i] * Math.pow(1 - sign * gamma[i], delta));
            return weights;
        }

        void differentiate(double[] byWeight, Gradient gradient) {
            for (int i = 0; i < alpha.length; i++) {
                double base = 1 - sign * gamma[i];
                double factor = Math.pow(base, delta);
                double weight = alpha[i] * factor;
                double inside = Math.max(base, JUST_INSIDE);
                gradient.add("alpha" + (i + 1), byWeight[i] * factor);
                gradient.add("gamma" + (i + 1), -sign * byWeight[i] * alpha[i] * delta * Math.pow(inside, delta - 1));
                gradient.add("delta", weight == 0 ? 0 : byWeight[i] * weight * Math.log(base));
            }
        }
    }
}
