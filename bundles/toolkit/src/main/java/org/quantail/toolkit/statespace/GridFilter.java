package org.quantail.toolkit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.model.Days;
import org.quantail.api.model.HiddenVolatility;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.toolkit.laws.Innovations;

/** The exact likelihood, forecasts and paths of stochastic volatility, from the law of its state on a grid. */
final class GridFilter implements VolatilityFilter, HiddenVolatility {
    private static final int DAYS_OF_USUAL_UNCERTAINTY = 250;
    private static final double COLLAPSE = 0.03;

    private final StateEquation equation;
    private final Innovation law;
    private final Floor floor;
    private final int days;
    private final List<GridPass> passes;
    private final GridPass whole;

    GridFilter(StateEquation equation, Sample sample, Innovation law) {
        double[] residuals = sample.values();
        this.equation = equation;
        this.law = law;
        this.floor = Floor.of(equation, sample);
        this.days = residuals.length;
        this.passes = GridPass.asDeepAsNeeded(equation, law, Precision.EXACT, residuals, density(residuals));
        this.whole = passes.get(passes.size() - 1);
    }

    private GridPass.Density density(double[] residuals) {
        double perScale = 1 / equation.scale;
        return (day, h, z) -> law.logDensity(z) - floor.penalty(residuals[day] * perScale, h);
    }

    /** Returns the run that the days before one call for, so that a later outlier changes no digit of a forecast. */
    private GridPass passBefore(int day) {
        for (GridPass pass : passes) {
            if (day <= pass.soundDays()) {
                return pass;
            }
        }
        return whole;
    }

    private Masses predicted(int day) {
        return passBefore(day).predicted(day);
    }

    private double sigma(Masses states) {
        return equation.scale * Math.sqrt(states.meanExp(1));
    }

    @Override
    public double[] logDensities() {
        return whole.logDensities();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!whole.isSound()) {
            warnings.add("the return on " + Days.name(whole.soundDays())
                    + " is too improbable at these parameters for the filter"
                    + " to follow, so the log-likelihood may be too low. Check the data, or try fatter tails.");
        }
        double[] sigmas = filtered();
        double collapsed = COLLAPSE * StatUtils.percentile(sigmas, 50);
        IntStream.range(0, days)
                .filter(day -> sigmas[day] < collapsed)
                .findFirst()
                .ifPresent(day -> warnings.add("volatility all but vanishes on " + Days.name(day) + ", as it does when"
                        + " prices are stale, and that inflates sigma_eta. Remove the days without trading."));
        return warnings;
    }

    @Override
    public ScaleMixture predict(int day) {
        return new ScaleMixture(equation, predicted(day), law);
    }

    @Override
    public Supplier<double[]> paths(int day, int length, DoubleSupplier shocks, RandomGenerator random) {
        DoubleSupplier firstStates = predict(day).stateSampler(random);
        DoubleSupplier steps = Innovations.normal().sampler(random);
        double deviation = Math.sqrt(equation.stepVariance);
        return () -> {
            double[] path = new double[length];
            double h = firstStates.getAsDouble();
            for (int t = 0; t < length; t++) {
                double z = shocks.getAsDouble();
                path[t] = equation.volatility(h) * z;
                h = equation.nextMean(h, z) + deviation * steps.getAsDouble();
            }
            return path;
        };
    }

    @Override
    public Optional<double[]> expectedVariances(int day, int length) {
        if (equation.leverage != 0) {
            return Optional.empty();
        }
        Masses states = predicted(day);
        double[] variances = new double[length];
        double kept = 1;
        double added = 0;
        for (int ahead = 0; ahead < length; ahead++) {
            variances[ahead] = equation.scale * equation.scale * states.meanExp(kept) * Math.exp(added / 2);
            added += kept * kept * equation.stepVariance;
            kept *= equation.phi;
        }
        return Optional.of(variances);
    }

    @Override
    public Optional<HiddenVolatility> hidden() {
        return Optional.of(this);
    }

    @Override
    public double[] filtered() {
        return IntStream.range(0, days)
                .mapToDouble(day -> sigma(passBefore(day + 1).filtered(day)))
                .toArray();
    }

    @Override
    public double[] smoothed() {
        double[] means = new double[days];
        whole.smooth((day, h, lever, probability, step, squaredStep) -> means[day] += probability * Math.exp(h));
        return Arrays.stream(means)
                .map(mean -> equation.scale * Math.sqrt(mean))
                .toArray();
    }

    @Override
    public double[] predictedAlong(int day, double[] residuals) {
        Lattice lattice = passBefore(day).lattice();
        Masses states = predicted(day);
        GridPass.Density density = density(residuals);
        double[] sigmas = new double[residuals.length];
        for (int t = 0; t < sigmas.length; t++) {
            sigmas[t] = sigma(states);
            double[] shocks = lattice.shocks(states, residuals[t]);
            states = lattice.advance(
                    GridPass.Update.of(states, shocks, t, density).filtered(), shocks);
        }
        return sigmas;
    }

    @Override
    public Supplier<double[]> resampledPaths(int day, int length, DoubleSupplier standardised) {
        double[] uncertainties = IntStream.rangeClosed(Math.max(0, day - DAYS_OF_USUAL_UNCERTAINTY), day)
                .mapToObj(this::predicted)
                .mapToDouble(states -> states.mean(h -> h * h) - Math.pow(states.mean(h -> h), 2))
                .toArray();
        SteadyFilter steady = new SteadyFilter(equation, law, StatUtils.percentile(uncertainties, 50));
        double firstSigma = sigma(predicted(day));
        return () -> steady.path(firstSigma, length, standardised);
    }
}
