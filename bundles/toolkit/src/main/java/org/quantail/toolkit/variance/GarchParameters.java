package org.quantail.toolkit.variance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.DoubleArrays;

/** The options, parameters and starts that GARCH shares with the models that extend it. */
public final class GarchParameters {
    /** The scaling of an omega that has the unit of σ to the power "delta". */
    public static final Scaling LIKE_POWER = (omega, factor, all) -> omega * Math.pow(factor, all.get("delta"));

    /** Below this power, cusps are deep enough to move the log-likelihood by 0.01. */
    public static final double DEEP_CUSPS = 0.9;

    /** The power of σ. */
    public static final Parameter DELTA = Parameter.of("delta", 1.5, Range.closed(0.3, 4));

    private GarchParameters() {}

    /** Returns the options "p", the lags of the shock, and "q", the lags of the variance. Both default to 1. */
    public static List<Option> orders() {
        return List.of(
                Option.integer("p", 1, Range.closed(1, 30), "lags of the shock"),
                Option.integer("q", 1, Range.closed(0, 30), "lags of the variance"));
    }

    /** Returns omega &gt; 0, then alpha1 to alphaP and beta1 to betaQ, all at least 0. */
    public static List<Parameter> parameters(int p, int q, Scaling omegaScaling) {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(
                Parameter.of("omega", q == 0 ? 0.7 : 0.03, Range.above(0)).scaled(omegaScaling));
        parameters.addAll(Parameter.lags("alpha", p, q == 0 ? 0.3 : 0.09, Range.atLeast(0)));
        parameters.addAll(Parameter.lags("beta", q, 0.88, Range.atLeast(0)));
        return List.copyOf(parameters);
    }

    /** Returns starts with a short memory, a very long one, and a mere trend. A calm sample may have a maximum near each. */
    public static List<Map<String, Double>> otherStarts(int p, int q) {
        return q == 0 ? List.of() : List.of(start(p, q, 0.2, 0.4), start(p, q, 0.015, 0.982), start(p, q, 0, 0.9999));
    }

    private static Map<String, Double> start(int p, int q, double alphas, double betas) {
        Map<String, Double> start = new HashMap<>();
        start.put("omega", 1 - alphas - betas);
        IntStream.rangeClosed(1, p).forEach(lag -> start.put("alpha" + lag, alphas / p));
        IntStream.rangeClosed(1, q).forEach(lag -> start.put("beta" + lag, lag == 1 ? betas : 0));
        return Map.copyOf(start);
    }

    /** Returns the sum of the alphas and the betas. */
    public static double sum(Values values, int p, int q) {
        return DoubleArrays.sum(values.lags("alpha", p)) + DoubleArrays.sum(values.lags("beta", q));
    }

    /** Returns gamma1 to gammaP of a shock term |ε| − gamma·ε. */
    public static List<Parameter> asymmetries(int p) {
        return Parameter.lags("gamma", p, 0.3 * p, Range.closed(-1, 1));
    }
}
