package org.quantail.volatility.aparch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.numerics.GarchFamily;
import org.quantail.numerics.Moments;

/**
 * σ<sub>t</sub><sup>δ</sup> = omega + Σ alpha<sub>i</sub>·(|ε<sub>t−i</sub>| −
 * gamma<sub>i</sub>·ε<sub>t−i</sub>)<sup>δ</sup> + Σ beta<sub>j</sub>·σ<sub>t−j</sub><sup>δ</sup>.
 *
 * <p>|gamma| ≤ 1, and is positive when falls raise volatility more than rises do; 0.3 ≤ delta ≤ 4 (Ding, Granger and
 * Engle 1993).
 */
@Component
@PluginId("aparch")
public final class Aparch implements RecursiveVolatility {
    private final int p;
    private final int q;

    /** Creates APARCH(1,1). */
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
        List<Parameter> parameters = new ArrayList<>(
                GarchFamily.parameters(p, q, (omega, factor, all) -> omega * Math.pow(factor, all.get("delta"))));
        parameters.addAll(Parameter.lags("gamma", p, 0.3 * p, Range.closed(-1, 1)));
        parameters.add(Parameter.of("delta", 1.5, Range.closed(0.3, 4)));
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return GarchFamily.otherStarts(p, q);
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new AparchRecursion(parameters, p, q, residuals);
    }

    /** Returns Σ alpha·E(|z| − gamma·z)^δ + Σ beta, with the expectation under the fitted distribution. */
    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        double delta = parameters.get("delta");
        double falls = Moments.below(innovation, delta);
        double rises = Moments.above(innovation, delta);
        double[] alpha = parameters.lags("alpha", p);
        double[] gamma = parameters.lags("gamma", p);
        double sum = Arrays.stream(parameters.lags("beta", q)).sum();
        for (int i = 0; i < p; i++) {
            sum += times(alpha[i] * Math.pow(1 + gamma[i], delta), falls)
                    + times(alpha[i] * Math.pow(1 - gamma[i], delta), rises);
        }
        return OptionalDouble.of(sum);
    }

    private static double times(double weight, double perhapsInfinite) {
        return weight == 0 ? 0 : weight * perhapsInfinite;
    }
}
