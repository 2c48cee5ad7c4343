package org.quantail.engine.estimation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.optimise.Matrices;
import org.quantail.engine.optimise.Objective;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;
import org.quantail.toolkit.math.DoubleArrays;

/** What estimation minimises: minus the joint log-likelihood of standardised returns, as a function of coordinates. */
final class NegativeLogLikelihood implements Objective {
    private static final int STRETCHES = 4;
    private static final int STRETCH_DAYS = 250;

    private final ModelSpec spec;
    private final ParameterSpace space;
    private final Sample returns;
    private final double[] byMean;
    private final Slot searched = new Slot();
    private final Slot aside = new Slot();
    private boolean exact = true;
    private boolean restrained;

    NegativeLogLikelihood(ModelSpec spec, ParameterSpace space, Sample standardReturns) {
        this.spec = spec;
        this.space = space;
        this.returns = standardReturns;
        this.byMean = new double[returns.size() + 1];
    }

    /**
     * Holds the model at one point, since a search often asks for more about the point at which it has just arrived. The next
     * point takes over its arrays, so none of them may leave this file.
     */
    private final class Slot {
        private final Scratch scratch = new Scratch();
        private @Nullable Applied held;

        Applied apply(double[] x) {
            Applied applied = held;
            if (applied == null || !Arrays.equals(applied.x, x)) {
                held = null;
                scratch.reclaim();
                applied = new Applied(x, evaluate(x, returns.withScratch(scratch::take)));
                held = applied;
            }
            return applied;
        }
    }

    /** The model at one point. Each result is computed when it is first asked for. */
    private final class Applied {
        final double[] x;
        final Evaluation evaluation;
        final Likelihood likelihood;
        double value = Double.NaN;
        double @Nullable [] gradient;

        Applied(double[] x, Evaluation evaluation) {
            this.x = x.clone();
            this.evaluation = evaluation;
            this.likelihood = criterion(evaluation);
        }

        double value() {
            if (Double.isNaN(value)) {
                value = -likelihood.logLikelihood();
            }
            return value;
        }

        double[] gradient() {
            if (gradient == null) {
                gradient = differentiate(this);
            }
            return gradient;
        }
    }

    private Evaluation evaluate(double[] x, Sample sample) {
        Workers.heartbeat();
        return Evaluation.of(spec, space.standard(x), sample);
    }

    @Override
    public Point at(double[] x) {
        return new Point(x, searched.apply(x).value(), () -> gradient(x));
    }

    double[] gradient(double[] x) {
        return searched.apply(x).gradient();
    }

    /** Returns the value alone, or infinity, and leaves the search's own point at hand. */
    double value(double[] x) {
        double value = aside.apply(x).value();
        return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
    }

    /** Starts to charge the penalty for running away, if the model would pay it at a point. Tells whether it has just started. */
    boolean restrainIfUnstable(double[] x) {
        if (restrained || !spec.volatility().mayRunAway()) {
            return false;
        }
        Applied at = searched.apply(x);
        restrained = at.likelihood.restrained().logLikelihood() != -at.value();
        if (restrained) {
            searched.held = null;
            aside.held = null;
        }
        return restrained;
    }

    /** Returns what is maximised, for a model applied to returns in any unit. */
    Likelihood criterion(Evaluation evaluation) {
        return restrained ? evaluation.criterion().restrained() : evaluation.criterion();
    }

    /** Tells whether every gradient so far came from the plugins' own derivatives. */
    boolean isExact() {
        return exact;
    }

    private double[] differentiate(Applied at) {
        Evaluation evaluation = at.evaluation;
        GradientSum gradient = new GradientSum(spec, evaluation.values(), space.zeros());
        double[] byResidual = evaluation.residuals().scratch(returns.size());
        if (at.likelihood.differentiate(byResidual, gradient)) {
            byMean[byResidual.length] = 0;
            for (int t = 0; t < byResidual.length; t++) {
                byMean[t] = -byResidual[t];
            }
            if (evaluation.mean().differentiate(evaluation.means(), byMean, byResidual, gradient)) {
                return Vectors.times(-1, space.chain(at.x, gradient.sums()));
            }
        }
        exact = false;
        return space.region().gradient(point -> aside.apply(point).value(), at.x);
    }

    /** Returns each day's log density, whose derivatives are the scores. */
    double[] logDensities(double[] x) {
        return searched.apply(x).likelihood.logDensities().clone();
    }

    /** Returns the logarithm of each day's predicted variance. */
    double[] logVariances(double[] x) {
        VolatilityFilter filter = evaluate(x, returns).filter();
        double[] logs = new double[returns.size()];
        Arrays.setAll(logs, t -> Math.log(filter.predict(t).variance()));
        return logs;
    }

    /** Returns the standard values that put the volatility model's interchangeable parts in order. */
    Map<String, Double> relabel(double[] x) {
        Evaluation evaluation = evaluate(x, returns);
        return spec.volatility().relabel(evaluation.values(), evaluation.residuals());
    }

    double[] residuals(double[] x) {
        return evaluate(x, returns).residuals().values();
    }

    /** Returns the outer product of the scores, with a ridge for a parameter that the data say nothing about. */
    @Override
    public double[][] curvature(double[] x) {
        double[][] scores = new double[x.length][];
        double[] here = logDensities(x);
        Arrays.setAll(
                scores,
                i -> space.region()
                        .roughDerivative(point -> aside.apply(point).likelihood.logDensities(), x, here, i));
        double[][] curvature = DoubleArrays.gram(scores);
        for (int i = 0; i < x.length; i++) {
            curvature[i][i] += 1e-8 * curvature[i][i] + 1e-4;
        }
        return curvature;
    }

    /** Takes the outer product on a few stretches of a long sample. The search then takes no more steps than with all of it. */
    @Override
    public double[][] roughCurvature(double[] x) {
        double share = (double) STRETCHES * STRETCH_DAYS / returns.size();
        if (share > 0.5 || restrained) {
            return curvature(x);
        }
        double[][] sum = new double[x.length][x.length];
        try {
            for (int i = 0; i < STRETCHES; i++) {
                int end = (int) ((i + 0.5) * returns.size() / STRETCHES) + STRETCH_DAYS / 2;
                double[][] part = new NegativeLogLikelihood(spec, space, returns.slice(end - STRETCH_DAYS, end, end))
                        .curvature(x);
                Arrays.setAll(sum, row -> Vectors.plus(sum[row], 1 / share, part[row]));
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return curvature(x); // A plugin may refuse so few days. Any other fault shows again.
        }
        return Matrices.inverse(sum).isPresent() ? sum : curvature(x);
    }
}
