package org.quantail.engine.compose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantail.api.Range;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Vectors;

/** r = Σ x_NAME·regressor + u, where u follows a mean model. */
public final class MeanRegression extends Extension<MeanModel> implements MeanModel {
    private static final String PREFIX = "x_";

    private final List<String> regressors;

    /** Adds regressors to a mean. */
    public MeanRegression(MeanModel inner, List<String> regressors) {
        super(
                inner,
                regressors.stream()
                        .map(name -> Parameter.of(PREFIX + name, 0, Range.ANY).scaled(Scaling.LIKE_RETURN))
                        .toList());
        this.regressors = regressors;
    }

    @Override
    Layer layer() {
        return new Layer(Layer.Kind.MEAN_REGRESSORS, regressors);
    }

    @Override
    public double size(String parameter, Sample returns) {
        return regressorSize(PREFIX, regressors, parameter, returns);
    }

    @Override
    public Recursion mean(Values values, Sample returns) {
        double[] explained = combination(PREFIX, regressors, values, returns);
        double[] rest = Vectors.plus(returns.values(), -1, explained);
        double[] restMeans = new double[explained.length];
        Recursion recursion = inner().mean(values, returns.withValues(rest));
        return new Recursion() {
            @Override
            public void advance(double[] means, int from, int to) {
                for (int t = Math.max(0, from - 1); t < to - 1; t++) {
                    rest[t] = returns.values()[t] - explained[t];
                }
                recursion.advance(restMeans, from, to);
                for (int t = from; t < to; t++) {
                    means[t] = explained[t] + restMeans[t];
                }
            }

            @Override
            public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
                double[] byRest = new double[rest.length];
                if (!recursion.differentiate(restMeans, byMean.clone(), byRest, gradient)) {
                    return false;
                }
                double[] byExplained = Vectors.plus(Vectors.times(-1, byRest), 1, byMean);
                regressors.forEach(
                        name -> gradient.add(PREFIX + name, Vectors.dot(byExplained, returns.regressor(name))));
                Arrays.setAll(byReturn, t -> byReturn[t] + byRest[t]);
                return true;
            }

            @Override
            public Optional<double[]> residualScales() {
                return recursion.residualScales();
            }
        };
    }
}
