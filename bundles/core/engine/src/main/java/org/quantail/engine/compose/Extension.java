package org.quantail.engine.compose;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Vectors;

/** A mean or a volatility model with parameters added. Whatever the addition does not change is the inner model's. */
public abstract class Extension<T extends Estimable> implements Estimable {
    private final T inner;
    private final List<Parameter> added;

    Extension(T inner, List<Parameter> added) {
        this.inner = inner;
        this.added = added;
    }

    /** Returns the plugin under any extensions. */
    public static Estimable plugin(Estimable part) {
        return part instanceof Extension<?> extension ? plugin(extension.inner) : part;
    }

    final T inner() {
        return inner;
    }

    abstract Layer layer();

    /** Returns what a parameter is multiplied by to make it of order 1, if it is the coefficient of a regressor. */
    public double size(String parameter, Sample returns) {
        return inner instanceof Extension<?> extension ? extension.size(parameter, returns) : 1;
    }

    static double regressorSize(String prefix, List<String> regressors, String parameter, Sample returns) {
        return regressors.stream()
                .filter(name -> parameter.equals(prefix + name))
                .mapToDouble(name -> rootMeanSquare(name, returns))
                .findFirst()
                .orElse(1);
    }

    private static double rootMeanSquare(String regressor, Sample returns) {
        double size = Math.sqrt(returns.withValues(returns.regressor(regressor)).meanSquare());
        return size > 0 ? size : 1;
    }

    /** Returns Σ coefficient·regressor for each day, and for the day after the last. */
    static double[] combination(String prefix, List<String> regressors, Values values, Sample sample) {
        double[] sum = new double[sample.size() + 1];
        for (String regressor : regressors) {
            sum = Vectors.plus(sum, values.get(prefix + regressor), sample.regressor(regressor));
        }
        return sum;
    }

    @Override
    public final String summary() {
        return inner.summary();
    }

    @Override
    public final List<Parameter> parameters() {
        return Stream.concat(inner.parameters().stream(), added.stream()).toList();
    }

    @Override
    public final List<Constraint> constraints() {
        return inner.constraints();
    }

    @Override
    public final List<Map<String, Double>> otherStarts() {
        return inner.otherStarts();
    }

    @Override
    public final boolean hasManyMaxima() {
        return inner.hasManyMaxima();
    }
}
