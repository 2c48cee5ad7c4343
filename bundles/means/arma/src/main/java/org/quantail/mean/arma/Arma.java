package org.quantail.mean.arma;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArmaOrders;

/** μ<sub>t</sub> = mu + Σ ar<sub>i</sub>·(r<sub>t−i</sub> − mu) + Σ ma<sub>j</sub>·ε<sub>t−j</sub>.
 *
 * <p>Before the sample, r − mu and ε are 0. The AR part is kept stationary and the MA part invertible. */
@Component
@PluginId("arma")
public final class Arma implements MeanModel {
    private final ArmaOrders form;

    /** Creates ARMA(1,1). */
    public Arma() {
        this(new ArmaOrders(1, 1));
    }

    private Arma(ArmaOrders form) {
        this.form = form;
    }

    @Override
    public String summary() {
        return "Autoregressive moving average";
    }

    @Override
    public List<Option> options() {
        return List.of(ArmaOrders.P, ArmaOrders.Q);
    }

    @Override
    public Arma configure(Arguments arguments) {
        return new Arma(ArmaOrders.of(arguments));
    }

    @Override
    public List<Parameter> parameters() {
        return form.parameters();
    }

    @Override
    public List<Constraint> constraints() {
        return form.constraints();
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return form.otherStarts();
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        return form.recursion(parameters, returns.values());
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public Set<String> nests() {
        return Set.of("zero", "constant");
    }
}
