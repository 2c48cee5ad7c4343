package org.quantail.engine.estimation;

import org.quantail.api.model.VolatilityFilter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.optimise.Minimiser;
import org.quantail.engine.optimise.Minimum;

/** Maximum likelihood for one model on one sample. */
public final class Estimator {
    /** A distant start whose log-likelihood is already this close may well lead to a higher maximum. */
    private static final double CLOSE_RIVAL = 8;

    private final ModelSpec spec;
    private final Sample returns;
    private final ParameterSpace space;
    private final NegativeLogLikelihood objective;
    private final Minimiser minimiser;

    /**
     * Prepares to estimate on every day of a sample.
     *
     * @throws InputException if the returns do not vary
     */
    public Estimator(ModelSpec spec, Sample returns) {
        this.spec = spec;
        this.returns = returns;
        this.space = new ParameterSpace(spec, returns);
        this.objective = new NegativeLogLikelihood(spec, space, returns);
        this.minimiser = new Minimiser(objective, space.region());
    }

    /** Returns the model's starting values, scaled to the sample. */
    public Values startingValues() {
        return Values.of(space.natural(space.starts().get(0)));
    }

    /** Estimates from every start that the model offers. */
    public Estimate estimate() {
        return describe(search());
    }

    /** Estimates from an earlier estimate on similar data, and afresh as well if that leaves a doubt. */
    public Estimate estimateFrom(Estimate earlier) {
        if (space.size() == 0) {
            return estimate();
        }
        Minimum warm = space.coordinates(earlier.values())
                .map(start -> minimiser.from(start, earlier.curvature()))
                .orElse(null);
        if (warm == null || !warm.converged()) {
            return estimate();
        }
        if (space.rivals(warm.x()).stream()
                .noneMatch(rival -> objective.at(rival).value() < warm.value() + CLOSE_RIVAL)) {
            return describe(warm);
        }
        Minimum cold = search();
        return describe(beats(cold, warm) ? cold : warm);
    }

    /** Estimates, and adds the log-likelihood and standard errors. */
    public Fit fit() {
        Minimum minimum = search();
        Estimate estimate = describe(minimum);
        Values values = estimate.values();
        Sample residuals = Residuals.of(spec.mean(), values, returns).sample();
VolatilityFilter filter = spec.volatility().filter(values, residuals, spec.distribution().innovation(values));
Covariance covariance = new Covariance(spec, space, objective, minimum);
return new Fit(spec, estimate, returns.size(), filter.logLikelihood(), covariance.standardErrors(), new Explained(spec, residuals, filter, covariance));
}

    private Minimum search() {
        List<double[]> starts = space.starts();
        Minimum best = from(starts.get(0));
        for (double[] start : starts.subList(1, starts.size())) {
            Minimum other = from(start);
            if (beats(other, best)) {
                best = other;
            }
        }
        if (Double.isInfinite(best.value())) {
            throw new ArithmeticException("the likelihood is not a finite number at any of the starting values");
        }
        best = minimiser.polish(best);
        checkScaling(best);
        return best;
    }

    private Minimum from(double[] start) {
        return space.size() == 0
                ? new Minimum(start, objective.at(start).value(), true, null)
                : minimiser.from(start, null);
    }

    /** Starts that reach the same maximum differ by rounding, which must not choose among them. */
    private static boolean beats(Minimum other, Minimum best) {
        double margin = other.converged() == best.converged() ? 1e-6 : other.converged() ? -0.01 : 0.01;
        return other.value() < best.value() - margin;
    }

    /** A plugin that misstates a parameter's unit would otherwise give wrong forecasts without a sign. */
    private void checkScaling(Minimum minimum) {
        Values natural = Values.of(space.natural(minimum.x()));
        Sample residuals = Residuals.of(spec.mean(), natural, returns).sample();
        double found = spec.volatility()
                .criterion(natural, residuals, spec.distribution().innovation(natural))
                .logLikelihood();
        double expected = -minimum.value() - returns.size() * Math.log(space.scale());
        if (!(Math.abs(found - expected) <= 1e-6 * (returns.size() + Math.abs(expected)))) {
            throw new ArithmeticException(
                    "the log-likelihood is " + found + " in the units of the returns, but should be " + expected
                            + ". A parameter's scaling is declared wrongly, or the recursion is unstable");
        }
    }

    private Estimate describe(Minimum minimum) {
        double[] x = minimum.x();
        List<String> onBound = IntStream.range(0, x.length)
                .filter(i -> space.region().isOnBound(x, i))
                .mapToObj(i -> space.parameter(i).name())
                .toList();
        return new Estimate(space.natural(x), minimum.converged(), onBound, space.tight(x), minimum.curvature());
    }
}
