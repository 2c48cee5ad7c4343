package org.quantail.volatility.gjr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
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
import org.quantail.toolkit.variance.RevertingModel;

/** σ<sub>t</sub>² = omega + Σ (alpha<sub>i</sub> + gamma<sub>i</sub>·[ε<sub>t−i</sub> &lt; 0])·ε<sub>t−i</sub>² + Σ beta<sub>j</sub>·σ<sub>t−j</sub>², with alpha ≥ 0 and alpha + gamma ≥ 0 (Glosten, Jagannathan and Runkle 1993). */
@Component(service = RecursiveVolatility.class)
@PluginId("gjr")
public final class Gjr extends RevertingModel {
    private final int p;
    private final int q;

    /** Creates the model at order 1:1. */
    public Gjr() {
        this(1, 1);
    }

    private Gjr(int p, int q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public String summary() {
        return "GJR: GARCH in which falls have a weight of their own";
    }

    @Override
    public List<Option> options() {
        return GarchParameters.orders();
    }

    @Override
    public Gjr configure(Arguments arguments) {
        return new Gjr(arguments.integer("p"), arguments.integer("q"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GarchParameters.parameters(p, q, Scaling.LIKE_VARIANCE));
        parameters.addAll(Parameter.lags("gamma", p, 0, Range.ANY));
        return parameters;
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        List<Map<String, Double>> starts = new ArrayList<>();
        for (Map<String, Double> symmetric : GarchParameters.otherStarts(p, q)) {
            Map<String, Double> start = new HashMap<>(symmetric);
            IntStream.rangeClosed(1, p).forEach(lag -> start.put("gamma" + lag, 0.0));
            starts.add(start);
        }
        return starts;
    }

    @Override
    public List<Constraint> constraints() {
        return IntStream.rangeClosed(1, p)
                .mapToObj(lag -> new Constraint(
                        "alpha" + lag + " + gamma" + lag + " is at least 0",
                        values -> values.get("alpha" + lag) + values.get("gamma" + lag)))
                .toList();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new GjrRecursion(parameters, p, q, residuals, innovation);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return GarchParameters.sum(parameters, p, q)
                + DoubleArrays.sum(parameters.lags("gamma", p)) * PartialMoments.below(innovation, 2);
    }

    @Override
    public Set<String> nests() {
        return Set.of("arch", "igarch", "garch");
    }
}
