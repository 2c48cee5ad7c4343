package org.quantail.numerics;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quantail.api.Option;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;

/** FIGARCH and its relatives. Persistence is that of the whole filter, so no long-run level comes from its cut. There is no half-life. */
public abstract class FractionalModel extends RevertingModel {
    private final FractionalGarch form;

    /** Creates the model. */
    protected FractionalModel(FractionalGarch form) {
        this.form = form;
    }

    /** Returns the orders and the truncation. */
    protected final FractionalGarch form() {
        return form;
    }

    @Override
    public final List<Option> options() {
        return FractionalGarch.options();
    }

    @Override
    public List<Parameter> parameters() {
        return form.parameters(Scaling.LIKE_VARIANCE);
    }

    @Override
    public final List<Constraint> constraints() {
        return form.constraints();
    }

    @Override
    public final List<Map<String, Double>> otherStarts() {
        return form.otherStarts();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new FractionalRecursion(form, parameters, residuals, false);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return form.totalWeight(parameters);
    }

    @Override
    protected final double interceptPerOmega(Values parameters) {
        return form.interceptPerOmega(parameters);
    }

    @Override
    public final OptionalDouble halfLife(Values parameters, Innovation innovation) {
        return OptionalDouble.empty();
    }
}
