package org.quantail.engine.forecast;

import java.util.List;
import java.util.Map;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.variance.GarchRecursion;

/** The last reserve of a rolling run: a weighted average of squared residuals, which no shock can take out of proportion. */
final class StandIn implements RecursiveVolatility {
    private static final double DECAY = 0.94;

    /** Returns a model with this in place of its volatility. */
    static ModelSpec in(ModelSpec spec) {
        return new ModelSpec(spec.mean(), new StandIn(), spec.distribution(), Map.of());
    }

    @Override
    public String summary() {
        return "An exponentially weighted average of squared residuals";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new GarchRecursion(
                0, new double[] {1 - DECAY}, new double[] {DECAY}, residuals, (omega, alpha, beta, gradient) -> {});
    }
}
