package org.quantail.engine.compose;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;

/** An extension whose long-run behaviour is that of the model inside it. */
abstract class VolatilityExtension<T extends VolatilityModel> extends Extension<T> implements VolatilityModel {
    VolatilityExtension(T inner, List<Parameter> added) {
        super(inner, added);
    }

    @Override
    public final List<ModelInput> inputs() {
        return inner().inputs();
    }

    @Override
    public final OptionalDouble persistence(Values values, Innovation innovation) {
        return inner().persistence(values, innovation);
    }

    @Override
    public final OptionalDouble halfLife(Values values, Innovation innovation) {
        return inner().halfLife(values, innovation);
    }

    @Override
    public final boolean mayRunAway() {
        return inner().mayRunAway();
    }

    @Override
    public final Map<String, Double> relabel(Values values, Sample residuals) {
        return inner().relabel(values, residuals);
    }
}
