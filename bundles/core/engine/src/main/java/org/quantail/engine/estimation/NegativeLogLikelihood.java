package org.quantail.engine.estimation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;
import org.quantail.numerics.Series;

/** What estimation minimises: minus the joint log-likelihood of standardised returns, as a function of coordinates. */
final class NegativeLogLikelihood implements Objective {
    private final ModelSpec spec;
    private final ParameterSpace space;
    private final Sample returns;
    private final double[] byResidual;
    private final double[] byMean;
    private @Nullable Applied last;
    private boolean exact = true;

    NegativeLogLikelihood(ModelSpec spec, ParameterSpace space, Sample standardReturns) {
        this.spec = spec;
        this.space = space;
        this.returns = standardReturns;
        this.byResidual = new double[returns.size()];
        this.byMean = new double[returns.size() + 1];
    }

    private Evaluation evaluate(double[] x) {
        Workers.heartbeat();
        return Evaluation.of(spec, space.standard(x), returns);
    }

    @Override
    public Point at(double[] x) {
        Applied applied = apply(x);
        return new Point(x, applied.value(), applied::gradient);
    }

    /** A search often asks for more about the point at which it has just arrived. */
    private Applied apply(double[] x) {
        Applied applied = last;
        if (applied == null || !Arrays.equals(applied.x, x)) {
            applied = new Applied(x);
            last = applied;
        }
        return applied;
    }

    /** The model at one point. Each result is computed when it is first asked for. */
    private final class Applied {
        final double[] x;
        final Evaluation evaluation;
        final Likelihood likelihood;
        double value = Double.NaN;
        double @Nullable [] gradient;

        Applied(double[] x) {
            this.x = x;
            this.evaluation = evaluate(x);
            this.likelihood = evaluation.criterion();
        }

        double value() {
            if (Double.isNaN(value)) {
                value = -likelihood.logLikelihood();
            }
            return value;
        }

        double[] gradient() {
            if (gradient == null) {
                gradient = NegativeLogLikelihood.this.gradient(x, evaluation, likelihood);
            }
            return gradient;
        }
    }

    /** Tells whether every gradient so far came from the plugins' own derivatives. */
    boolean isExact() {
        return exact;
    }

    private double[] gradient(double[] x, Evaluation evaluation, Likelihood likelihood) {
        GradientSum gradient = new GradientSum(spec, evaluation.values(), space.zeros());
        Arrays.fill(byResidual, 0);
        if (likelihood.differentiate(byResidual, gradient)) {
            byMean[byResidual.length] = 0;
            for (int t = 0; t < byResidual.length; t++) {
                byMean[t] = -byResidual[t];
            }
            if (evaluation.mean().differentiate(evaluation.means(), byMean, byResidual, gradient)) {
                return Vectors.times(-1, space.chain(x, gradient.sums()));
            }
        }
        exact = false;
        return space.region().gradient(point -> -evaluate(point).criterion().logLikelihood(), x);
    }

    /** Returns each day's log density, whose derivatives are the scores. */
    double[] logDensities(double[] x) {
        return apply(x).likelihood.logDensities();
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
    public double[][] curvature(double[] x) {
        double[][] scores = new double[x.length][];
        double[] here = logDensities(x);
        Arrays.setAll(scores, i -> space.region().roughDerivative(this::logDensities, x, here, i));
        double[][] curvature = Series.gram(scores);
        for (int i = 0; i < x.length; i++) {
            curvature[i][i] += 1e-8 * curvature[i][i] + 1e-4;
        }
        return curvature;
    }
}
