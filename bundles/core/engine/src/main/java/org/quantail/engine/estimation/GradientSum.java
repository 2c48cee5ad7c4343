package org.quantail.engine.estimation;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/** Collects the derivatives of the log-likelihood with respect to standard values. */
record GradientSum(ModelSpec spec, Values at, ParameterVector sums) implements Gradient {
    private static final double STEP = 1e-5;

    @Override
    public void add(String name, double derivative) {
        sums.add(name, derivative);
    }

    @Override
    public void addThrough(ToDoubleFunction<Innovation> moment, double derivative) {
        for (Parameter parameter : spec.distribution().parameters()) {
            String name = parameter.name();
            double step = STEP * Math.max(0.1, Math.abs(at.get(name)));
            double above = parameter.range().contains(at.get(name) + step) ? at.get(name) + step : at.get(name);
            double below = parameter.range().contains(at.get(name) - step) ? at.get(name) - step : at.get(name);
            DoubleUnaryOperator moved = value -> moment.applyAsDouble(
                    spec.distribution().innovation(other -> other.equals(name) ? value : at.get(other)));
            sums.add(name, derivative * (moved.applyAsDouble(above) - moved.applyAsDouble(below)) / (above - below));
        }
    }
}
