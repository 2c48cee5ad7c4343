package org.quantail.mean.arfima;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArmaOrders;
import org.quantail.toolkit.filters.LagPolynomials;

/** (1 − Σ ar<sub>i</sub>L<sup>i</sup>)(1 − L)<sup>mean_d</sup>(r<sub>t</sub> − mu) = (1 + Σ ma<sub>j</sub>L<sup>j</sup>)ε<sub>t</sub>, with |mean_d| &lt; 0.5 (Granger and Joyeux 1980). */
@Component
@PluginId("arfima")
public final class Arfima implements MeanModel {
    private final ArmaOrders form;
    private final int lags;
    private final boolean exact;

    /** Creates ARFIMA(1,d,1), cut at 1,000 lags. */
    public Arfima() {
        this(new ArmaOrders(1, 1), 1000, false);
    }

    private Arfima(ArmaOrders form, int lags, boolean exact) {
        this.form = form;
        this.lags = lags;
        this.exact = exact;
    }

    @Override
    public String summary() {
        return "ARMA with long memory";
    }

    @Override
    public List<Option> options() {
        return List.of(
                ArmaOrders.P,
                ArmaOrders.Q,
                LagPolynomials.truncation(),
                Option.flag(
                        "exact",
                        "Sowell's exact likelihood, with no cut; meant for the model homoskedastic and the normal"));
    }

    @Override
    public Arfima configure(Arguments arguments) {
        if (arguments.flag("exact")
                && !arguments.text("lags").equals(LagPolynomials.truncation().defaultValue())) {
            throw new InputException("the exact likelihood cuts no filter, so lags cannot apply. Leave it out.");
        }
        return new Arfima(ArmaOrders.of(arguments), arguments.integer("lags"), arguments.flag("exact"));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = form.parameters();
        parameters.add(Parameter.of("mean_d", 0, Range.closed(-0.4999, 0.4999)));
        return parameters;
    }

    @Override
    public List<Constraint> constraints() {
        return form.constraints();
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return exact ? form.otherStarts().stream().limit(1).toList() : form.otherStarts();
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        return exact
                ? new ExactPredictor(parameters, form, returns)
                : new ArfimaRecursion(parameters, form, lags, returns);
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public Set<String> nests() {
        return Set.of("zero", "constant", "arma");
    }
}
