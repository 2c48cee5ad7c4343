package org.quantail.engine.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.optimise.Minimum;
import org.quantail.toolkit.math.DoubleArrays;

/** Maximum likelihood for one model on one sample. */
public final class Estimator {
    private static final int DAYS_BETWEEN_SEARCHES = 50;
    // Trying other starts or cusps costs many refits, and a few ordinary days seldom change which is best.
    private static final int DAYS_THAT_REORDER_MAXIMA = 10;
    // In log-likelihood. An ordinary day adds about 0.005, and an outlier that comes or goes much more.
    private static final double DRIFT_THAT_REORDERS_MAXIMA = 0.1;

    private final ModelSpec spec;
    private final Sample returns;
    private final ParameterSpace space;
    private final NegativeLogLikelihood objective;
    private final Maxima maxima;

    /**
     * Prepares to estimate on every day of a sample.
     *
     * @throws InputException if the returns do not vary
     */
    public Estimator(ModelSpec spec, Sample returns) {
        this.spec = spec;
        this.returns = returns;
        this.space = new ParameterSpace(spec, returns);
        this.objective = new NegativeLogLikelihood(spec, space, returns.times(1 / space.scale()));
        this.maxima = new Maxima(spec, space, objective, returns.size());
    }

    /** Returns the model's starting values, scaled to the sample. */
    public Values startingValues() {
        return Values.of(space.natural(space.starts().get(0)));
    }

    /** Estimates from the starts that the model offers. */
    public Estimate estimate() {
        return toFollow(search(List.of(), false));
    }

    /** Estimates the first of a run of refits that are some days apart. Frequent ones search as briefly as they do later. */
    public Estimate estimateFirst(int daysApart) {
        return toFollow(search(List.of(), daysApart < DAYS_THAT_REORDER_MAXIMA));
    }

    /**
     * Estimates from an earlier estimate, and afresh as well if that leaves a doubt or is due.
     *
     * @param newDays how many days the sample has moved on since
     * @param watch what the refits so far know of the cusps, which this one adds to
     */
    public Estimate estimateFrom(Estimate earlier, int newDays, CuspWatch watch) {
        space.requireInputs();
        boolean similar = newDays < DAYS_THAT_REORDER_MAXIMA;
        List<Minimum> followed = space.size() == 0 ? List.of() : follow(earlier, similar);
        int daysSinceSearch = earlier.daysSinceSearch() + newDays;
        if (similar && !followed.isEmpty() && daysSinceSearch < DAYS_BETWEEN_SEARCHES) {
            double step = maxima.drift(earlier.maxima().get(0), followed.get(0));
            double drift = earlier.drift() + step;
            boolean near = drift < DRIFT_THAT_REORDERS_MAXIMA;
            if (near || !maxima.isChallenged(followed.get(0))) {
                watch.moveOn(space.scale(), step);
                return describe(maxima.keepUp(followed, watch), daysSinceSearch, near ? drift : 0);
            }
        }
        watch.forget();
        return toFollow(search(followed, similar));
    }

    /** Estimates, and adds the log-likelihood and standard errors. */
    public Fit fit() {
        List<Minimum> found = search(List.of(), false);
        Estimate estimate = describe(found, 0, 0);
        Evaluation evaluation = Evaluation.of(spec, estimate.values(), returns);
        VolatilityFilter filter = evaluation.filter();
        double logLikelihood = filter.logLikelihood();
        if (!isScaledAs(found.get(0), logLikelihood)) {
            // A model with an estimator of its own, or a likelihood of its inputs, maximised something else.
            checkScaling(found.get(0));
        }
        Covariance covariance = new Covariance(space, objective, found.get(0));
        return new Fit(
                spec,
                estimate,
                returns.size(),
                logLikelihood,
                filter.inputLogDensities().stream()
                        .mapToDouble(ofInputs -> logLikelihood + DoubleArrays.sum(ofInputs))
                        .findFirst(),
                covariance.standardErrors(),
                new Explained(evaluation, filter, covariance));
    }

    private List<Minimum> follow(Estimate earlier, boolean similar) {
        if (spec.volatility().mayRunAway()) {
            space.coordinates(earlier.values()).ifPresent(objective::restrainIfUnstable);
        }
        List<Minimum> followed = maxima.follow(earlier.maxima(), similar);
        return !followed.isEmpty()
                        && objective.restrainIfUnstable(followed.get(0).x())
                ? maxima.follow(earlier.maxima(), similar)
                : followed;
    }

    /** The penalty for running away waits until a maximum would pay it, so that it cannot move a digit of any other. */
    private List<Minimum> search(List<Minimum> known, boolean brief) {
        space.requireInputs();
        List<Minimum> found = maxima.amongCusps(maxima.search(known, brief));
        if (objective.restrainIfUnstable(found.get(0).x())) {
            return search(
                    known.stream()
                            .filter(maximum -> objective.value(maximum.x()) == maximum.value())
                            .toList(),
                    brief);
        }
        if (Double.isInfinite(found.get(0).value())) {
            throw new ArithmeticException("the likelihood is not a finite number at any of the starting values");
        }
        return found;
    }

    /** A plugin that misstates a parameter's unit would otherwise give wrong forecasts without a sign. */
    private void checkScaling(Minimum minimum) {
        double found = objective
                .criterion(Evaluation.of(spec, Values.of(space.natural(minimum.x())), returns))
                .logLikelihood();
        if (!isScaledAs(minimum, found)) {
            throw new ArithmeticException(
                    "the estimates are unstable on these returns: use a longer sample, or another model. If every series does this,"
                            + " a parameter's scaling is declared wrongly, for the log-likelihood is " + found
                            + " in the units of the returns, but should be " + inUnits(minimum));
        }
    }

    private boolean isScaledAs(Minimum minimum, double logLikelihood) {
        return Math.abs(logLikelihood - inUnits(minimum)) <= 1e-6 * (returns.size() + Math.abs(inUnits(minimum)));
    }

    private double inUnits(Minimum minimum) {
        return -minimum.value() - returns.size() * Math.log(space.scale());
    }

    /** Gives each maximum the outer product of its scores, by which the next refits judge their convergence. */
    private Estimate toFollow(List<Minimum> found) {
        checkScaling(found.get(0));
        return describe(
                found.stream().map(maximum -> maximum.withReference(objective)).toList(), 0, 0);
    }

    private Estimate describe(List<Minimum> found, int daysSinceSearch, double drift) {
        Minimum minimum = found.get(0);
        double[] x = minimum.x();
        List<String> onBound = IntStream.range(0, x.length)
                .filter(i -> space.region().isOnBound(x, i))
                .mapToObj(i -> space.parameter(i).name())
                .toList();
        return new Estimate(
                space.natural(x),
                minimum.converged(),
                onBound,
                space.tight(x),
                found.stream()
                        .map(one -> new Estimate.Maximum(space.natural(one.x()), one.curvature()))
                        .toList(),
                daysSinceSearch,
                drift);
    }
}
