package org.quantail.engine.compose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.quantail.api.Range;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.optimise.Vectors;
import org.quantail.toolkit.laws.Innovations;

/**
 * omega + Σ v_NAME·regressor takes the place of omega, so a regressor's effect lasts as a shock's does. It is added to
 * whatever the model's equation is in: σ², a power of σ, or ln σ². Coefficients that make a variance negative have no
 * likelihood.
 */
public final class InterceptRegression extends VolatilityExtension<RecursiveVolatility> implements RecursiveVolatility {
    private static final String PREFIX = "v_";
    private static final double PROBE = 0.01;

    private final List<String> regressors;

    /** Adds regressors to a model that {@link #suits} them. */
    public InterceptRegression(RecursiveVolatility inner, List<String> regressors) {
        super(inner, coefficients(intercept(inner).orElseThrow().scaling(), regressors));
        this.regressors = regressors;
    }

    /** Tells whether a model has an intercept that can vary by the day. */
    public static boolean suits(VolatilityModel model) {
        if (!(model instanceof RecursiveVolatility recursive)
                || intercept(model).isEmpty()) {
            return false;
        }
        Sample sample = Sample.of(new double[] {1, -1});
        for (ModelInput input : model.inputs()) {
            sample = sample.withInput(input, new double[] {1, 1});
        }
        Map<String, Double> starts = new HashMap<>();
        model.parameters().forEach(parameter -> starts.put(parameter.name(), parameter.start()));
        Recursion withTerms = recursive.variance(Values.of(starts), sample, Innovations.normal());
        if (!withTerms.addToIntercept(new double[] {PROBE, PROBE, PROBE})) {
            return false;
        }
        // A model may hand a shared recursion some function of its omega, and the terms' units are then unknown.
        starts.merge("omega", PROBE, Double::sum);
        Recursion withOmega = recursive.variance(Values.of(starts), sample, Innovations.normal());
        return Math.abs(last(withTerms) / last(withOmega) - 1) < 1e-10;
    }

    private static double last(Recursion recursion) {
        double[] variances = new double[3];
        recursion.advance(variances, 0, variances.length);
        return variances[2];
    }

    private static Optional<Parameter> intercept(VolatilityModel model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.name().equals("omega"))
                .findFirst();
    }

    /** A change of units stretches the intercept, and in logarithms shifts it. A term added to it only stretches. */
    private static List<Parameter> coefficients(Scaling ofIntercept, List<String> regressors) {
        Scaling stretch =
                (value, factor, all) -> ofIntercept.apply(value, factor, all) - ofIntercept.apply(0, factor, all);
        return regressors.stream()
                .map(name -> Parameter.of(PREFIX + name, 0, Range.ANY).scaled(stretch))
                .toList();
    }

    @Override
    Layer layer() {
        return new Layer(Layer.Kind.INTERCEPT_REGRESSORS, regressors);
    }

    @Override
    public double size(String parameter, Sample returns) {
        return regressorSize(PREFIX, regressors, parameter, returns);
    }

    @Override
    public boolean hasCusps(Values values) {
        return inner().hasCusps(values);
    }

    /** The day after the last has no likelihood, so its regressors, which may be unknown, must not reach the derivatives. */
    @Override
    public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
        Sample sample = residuals;
        for (String name : regressors) {
            double[] regressor = residuals.regressor(name);
            regressor[residuals.size()] = regressor[residuals.size() - 1];
            sample = sample.withRegressor(name, regressor);
        }
        return RecursiveVolatility.super.criterion(values, sample, innovation);
    }

    @Override
    public Recursion variance(Values values, Sample residuals, Innovation innovation) {
        Recursion recursion = inner().variance(values, residuals, innovation);
        if (!recursion.addToIntercept(combination(PREFIX, regressors, values, residuals))) {
            throw new ArithmeticException("the model takes no regressors in its intercept at these parameters");
        }
        return new Recursion() {
            @Override
            public void advance(double[] variances, int from, int to) {
                recursion.advance(variances, from, to);
            }

            @Override
            public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
                if (!recursion.differentiate(variances, slopes, byResidual, gradient)) {
                    return false;
                }
                regressors.forEach(name -> gradient.add(PREFIX + name, Vectors.dot(slopes, residuals.regressor(name))));
                return true;
            }

            @Override
            public Optional<double[]> inputLogDensities(double[] variances) {
                return recursion.inputLogDensities(variances);
            }

            @Override
            public IntConsumer inputSampler(double[] variances, RandomGenerator random) {
                return recursion.inputSampler(variances, random);
            }
        };
    }
}
