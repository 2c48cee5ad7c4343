package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;

/**
 * The law of the book's standardised return: the margins' family, with parameters of its own.
 *
 * <p>Every book of jointly normal or jointly t assets has that same law, so this estimates the joint t's degrees of
 * freedom with no matrix to invert.
 */
final class BookShock {
    private static final String VARIANCE = "book_variance";

    private BookShock() {}

    static Estimate estimate(ModelSpec margins, Supplier<double[]> shocks) {
        Map<String, Double> fixed = new HashMap<>(margins.fixed());
        fixed.put(VARIANCE, 1.0);
        ModelSpec spec = new ModelSpec(new NoMean(), new UnitVariance(), margins.distribution(), fixed);
        double[] sample = spec.estimatedCount() == 0 ? new double[] {1, -1} : shocks.get();
        Estimate estimate = new Estimator(spec, Sample.of(sample)).estimate();
        if (!estimate.converged()) {
            throw new ArithmeticException("the search for the distribution of the book's shocks did not converge");
        }
        return estimate;
    }

    private static final class NoMean implements MeanModel {
        @Override
        public String summary() {
            return "Zero";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Recursion mean(Values values, Sample returns) {
            return (means, from, to) -> Arrays.fill(means, from, to, 0);
        }
    }

    /** The estimator rescales its data, so even a variance of one must be a parameter. */
    private static final class UnitVariance implements RecursiveVolatility {
        @Override
        public String summary() {
            return "One";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of(VARIANCE, 1, Range.above(0)).scaled(Scaling.LIKE_VARIANCE));
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            return (variances, from, to) -> Arrays.fill(variances, from, to, values.get(VARIANCE));
        }
    }
}
