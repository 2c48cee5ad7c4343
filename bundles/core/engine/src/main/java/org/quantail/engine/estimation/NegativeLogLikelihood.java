package org.quantail.engine.estimation;

import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;

/** What estimation minimises: minus the joint log-likelihood of standardised returns, as a function of coordinates. */
final class NegativeLogLikelihood implements Objective {
    private final ModelSpec spec;
    private final ParameterSpace space;
    private final Sample returns;

    NegativeLogLikelihood(ModelSpec spec, ParameterSpace space, Sample naturalReturns) {
        this.spec = spec;
        this.space = space;
        this.returns = naturalReturns.withValues(Vectors.times(1 / space.scale(), naturalReturns.values()));
    }

    private Evaluation evaluate(double[] x) {
        Workers.heartbeat();
        return Evaluation.of(spec, space.standard(x), returns);
    }

    @Override
    public Point at(double[] x) {
        Evaluation evaluation = evaluate(x);
        Likelihood likelihood = evaluation.criterion();
        return new Point(x, -likelihood.logLikelihood(), () -> gradient(x, evaluation, likelihood));
    }

    private double[] gradient(double[] x, Evaluation evaluation, Likelihood likelihood) {
        GradientSum gradient = new GradientSum(spec, evaluation.values(), space.zeros());
        double[] byResidual = new double[returns.size()];
        if (likelihood.differentiate(byResidual, gradient)) {
            double[] byMean = new double[byResidual.length + 1];
            for (int t = 0; t < byResidual.length; t++) {
                byMean[t] = -byResidual[t];
            }
            if (evaluation.mean().differentiate(evaluation.means(), byMean, byResidual, gradient)) {
                return Vectors.times(-1, space.chain(x, gradient.sums()));
            }
        }
        return space.region().gradient(point -> -evaluate(point).criterion().logLikelihood(), x);
    }

    /** Returns each day's log density, whose derivatives are the scores. */
    double[] logDensities(double[] x) {
        return evaluate(x).criterion().logDensities();
    }

    /** Returns the logarithm of each day's predicted variance. */
    double[] logVariances(double[] x) {
        VolatilityFilter filter = evaluate(x).filter();
        double[] logs = new double[returns.size()];
        Arrays.setAll(logs, t -> Math.log(filter.predict(t).variance()));
        return logs;
    }

    double[] residuals(double[] x) {
        return evaluate(x).residuals().values();
    }

    /** Returns the outer product of the scores, with a ridge for a parameter that the data say nothing about. */
    @Override
    public RealMatrix curvature(double[] x) {
        double[][] scores = new double[x.length][];
        double[] here = logDensities(x);
        Arrays.setAll(scores, i -> space.region().roughDerivative(this::logDensities, x, here, i));
        RealMatrix curvature = Vectors.products(scores, scores);
        for (int i = 0; i < x.length; i++) {
            curvature.addToEntry(i, i, 1e-8 * curvature.getEntry(i, i) + 1e-4);
        }
        return curvature;
    }
}
