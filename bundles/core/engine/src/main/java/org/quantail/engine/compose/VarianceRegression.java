package org.quantail.engine.compose;

import java.util.Arrays;
import java.util.List;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;

/**
 * σ² = exp(Σ v_NAME·regressor)·h, where h follows a volatility model on the residuals divided by the root of that
 * factor. A factor, unlike an added term, suits every model and cannot make a variance negative.
 */
public final class VarianceRegression extends VolatilityExtension<VolatilityModel> {
    private static final String PREFIX = "v_";

    private final List<String> regressors;

    /** Adds regressors to a volatility model. */
    public VarianceRegression(VolatilityModel inner, List<String> regressors) {
        super(
                inner,
                regressors.stream()
                        .map(name -> Parameter.of(PREFIX + name, 0, Range.ANY))
                        .toList());
        this.regressors = regressors;
    }

    @Override
    Layer layer() {
        return new Layer(Layer.Kind.VARIANCE_REGRESSORS, regressors);
    }

    @Override
    public double size(String parameter, Sample returns) {
        return regressorSize(PREFIX, regressors, parameter, returns);
    }

    /** A factor leaves a residual of 0 where it was. */
    @Override
    public boolean hasCusps(Values values) {
        return inner().hasCusps(values);
    }

    private Scales scales(Values values, Sample residuals) {
        return new Scales(Arrays.stream(combination(PREFIX, regressors, values, residuals))
                .map(log -> Math.exp(log / 2))
                .toArray());
    }

    @Override
    public VolatilityFilter filter(Values values, Sample residuals, Innovation innovation) {
        return scales(values, residuals).filter(residuals, scaled -> inner().filter(values, scaled, innovation));
    }

    @Override
    public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
        return scales(values, residuals).likelihood(residuals, scaled -> inner().criterion(values, scaled, innovation));
    }
}
