package org.quantail.engine.estimation;

import java.util.stream.IntStream;
import org.quantail.api.model.VolatilityFilter;
import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;

/** What estimation minimises: minus the joint log-likelihood of standardised returns, as a function of coordinates. */
final class NegativeLogLikelihood implements Objective {
    private final ModelSpec spec;
    private final ParameterSpace space;
    private final Sample returns;

    private record Evaluation(Residuals residuals, Likelihood likelihood) {}

    NegativeLogLikelihood(ModelSpec spec, ParameterSpace space, Sample naturalReturns) {
        this.spec = spec;
        this.space = space;
        this.returns = naturalReturns.withValues(Vectors.times(1 / space.scale(), naturalReturns.values()));
    }

    private Evaluation evaluate(double[] x) {
        Workers.heartbeat();
        Values values = space.standard(x);
        Residuals residuals = Residuals.of(spec.mean(), values, returns);
        Innovation innovation = spec.distribution().innovation(values);
        return new Evaluation(residuals, spec.volatility().criterion(values, residuals.sample(), innovation));
    }

    @Override
    public Point at(double[] x) {
        Evaluation evaluation = evaluate(x);
        return new Point(x, -evaluation.likelihood().logLikelihood(), () -> gradient(x, evaluation));
    }

    private double[] gradient(double[] x, Evaluation evaluation) {
        ParameterVector gradient = space.zeros();
        double[] byResidual = new double[returns.size()];
        if (evaluation.likelihood().differentiate(byResidual, gradient)) {
            double[] byMean = new double[byResidual.length + 1];
            for (int t = 0; t < byResidual.length; t++) {
                byMean[t] = -byResidual[t];
            }
            Residuals residuals = evaluation.residuals();
            if (residuals.recursion().differentiate(residuals.means(), byMean, byResidual, gradient)) {
                return Vectors.times(-1, space.chain(x, gradient));
            }
        }
        return space.region().gradient(point -> -evaluate(point).likelihood().logLikelihood(), x);
    }

    /** Returns each day's log density, whose derivatives are the scores. */
    double[] logDensities(double[] x) {
        return evaluate(x).likelihood().logDensities();
    }

    /** Returns the logarithm of each day's predicted variance. */
double[] logVariances(double[] x) {
Values values = space.standard(x);
VolatilityFilter filter = spec.volatility().filter(values, Residuals.of(spec.mean(), values, returns).sample(), spec.distribution().innovation(values));
return IntStream.range(0, returns.size()).mapToDouble(t -> Math.log(filter.predict(t).variance())).toArray();
}

/** Returns the outer product of the scores, with a ridge for a parameter that the data say nothing about. */
    @Override
    public RealMatrix curvature(double[] x) {
        double[][] scores = new double[x.length][];
        Arrays.setAll(scores, i -> space.region().derivative(this::logDensities, x, i));
        RealMatrix curvature = Vectors.products(scores, scores);
        for (int i = 0; i < x.length; i++) {
            curvature.addToEntry(i, i, 1e-8 * curvature.getEntry(i, i) + 1e-4);
        }
        return curvature;
    }
}
