package org.quantail.mean.arma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.numerics.LagPolynomials;

/**
 * μ<sub>t</sub> = mu + Σ ar<sub>i</sub>·(r<sub>t−i</sub> − mu) + Σ ma<sub>j</sub>·ε<sub>t−j</sub>.
 *
 * <p>Before the sample, r − mu and ε are 0. The AR part is kept stationary and the MA part invertible.
 */
@Component
@PluginId("arma")
public final class Arma implements MeanModel {
    private final int p;
    private final int q;

    /** Creates ARMA(1,1). */
    public Arma() {
        this(1, 1);
    }

    private Arma(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "Autoregressive moving average";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.integer("p", 1, Range.closed(0, 30), "lags of the return"),
                Option.integer("q", 1, Range.closed(0, 30), "lags of the residual"));
    }

    @Override
    public Arma configure(Arguments arguments) {
        return new Arma(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Parameter.of("mu", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
        parameters.addAll(Parameter.lags("ar", p, 0, Range.ANY));
        parameters.addAll(Parameter.lags("ma", q, 0, Range.ANY));
        return parameters;
    }

    @Override
    public List<Constraint> constraints() {
        List<Constraint> constraints =
                new ArrayList<>(LagPolynomials.stable("the AR part is stationary", p, values -> values.lags("ar", p)));
        constraints.addAll(LagPolynomials.stable(
                "the MA part is invertible",
                q,
                values -> Arrays.stream(values.lags("ma", q)).map(ma -> -ma).toArray()));
        return constraints;
    }

    /** Returns are close to white noise, so maxima lie along the ridge on which an AR and an MA root cancel. */
    @Override
    public List<Map<String, Double>> otherStarts() {
        return p == 0 || q == 0
                ? List.of()
                : DoubleStream.of(0.6, 0.95, -0.6, -0.95)
                        .mapToObj(root -> Map.of("ar1", root, "ma1", -root))
                        .toList();
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        return new Means(parameters.get("mu"), parameters.lags("ar", p), parameters.lags("ma", q), returns.values());
    }

    private record Means(double mu, double[] ar, double[] ma, double[] returns) implements Recursion {
        @Override
        public void advance(double[] means, int from, int to) {
            for (int t = from; t < to; t++) {
                double mean = mu;
                for (int i = 0; i < Math.min(ar.length, t); i++) {
                    mean += ar[i] * (returns[t - 1 - i] - mu);
                }
                for (int j = 0; j < Math.min(ma.length, t); j++) {
                    mean += ma[j] * (returns[t - 1 - j] - means[t - 1 - j]);
                }
                means[t] = mean;
            }
        }

        @Override
        public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
            double byMu = 0;
            double[] byAr = new double[ar.length];
            double[] byMa = new double[ma.length];
            for (int t = returns.length; t >= 0; t--) {
                double slope = byMean[t];
                byMu += slope;
                for (int i = 0; i < Math.min(ar.length, t); i++) {
                    byAr[i] += slope * (returns[t - 1 - i] - mu);
                    byMu -= slope * ar[i];
                    byReturn[t - 1 - i] += slope * ar[i];
                }
                for (int j = 0; j < Math.min(ma.length, t); j++) {
                    byMa[j] += slope * (returns[t - 1 - j] - means[t - 1 - j]);
                    byMean[t - 1 - j] -= slope * ma[j];
                    byReturn[t - 1 - j] += slope * ma[j];
                }
            }
            gradient.add("mu", byMu);
            gradient.addLags("ar", byAr);
            gradient.addLags("ma", byMa);
            return true;
        }
    }
}
