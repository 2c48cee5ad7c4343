package org.quantail.toolkit.statespace;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;

/**
 * ε = scale·exp(h/2)·z, for a hidden h. Tomorrow's h is normal, with mean phi·h + leverage·z and the step's variance. The
 * first day's has mean 0. A model gives these coefficients from its own parameters.
 *
 * <p>In the leverage, z counts for at most ±30. Under fat tails, exp(h) would otherwise have no mean.
 */
public final class StateEquation {
    static final double LARGEST_SHOCK = 30;

    final double scale;
    final double phi;
    final double leverage;
    final boolean leveraged;
    final double stepVariance;
    final double firstVariance;
    private final BiConsumer<Derivatives, Gradient> chain;

    /** The derivatives of the log-likelihood with respect to each coefficient, the others held. */
    public record Derivatives(
            double byLogScale, double byPhi, double byLeverage, double byStepVariance, double byFirstVariance) {}

    /**
     * Creates the equation. The scale and both variances are positive.
     *
     * @param leverage none if z never moves h, which is faster than 0 and leaves out that derivative
     * @param chain adds the derivatives of the model's own parameters
     */
    public StateEquation(
            double scale,
            double phi,
            OptionalDouble leverage,
            double stepVariance,
            double firstVariance,
            BiConsumer<Derivatives, Gradient> chain) {
        this.scale = scale;
        this.phi = phi;
        this.leverage = leverage.orElse(0);
        this.leveraged = leverage.isPresent();
        this.stepVariance = stepVariance;
        this.firstVariance = firstVariance;
        this.chain = chain;
    }

    /** Returns the exact likelihood, forecasts and paths, from the law of h on a grid. */
    public VolatilityFilter filter(Sample residuals, Innovation innovation) {
        return new GridFilter(this, residuals, innovation);
    }

    /** Returns the root of the mean of σ² on the first day, if it is finite: the long-run level, where h starts stationary. */
    public OptionalDouble firstVolatility() {
        double level = scale * volatilityPerScale();
        return Double.isFinite(level) ? OptionalDouble.of(level) : OptionalDouble.empty();
    }

    /** Returns the scale at which {@link #firstVolatility} would be a target. */
    public double scaleFor(double target) {
        return target / volatilityPerScale();
    }

    private double volatilityPerScale() {
        return Math.exp(firstVariance / 4);
    }

    static double capped(double shock) {
        return shock > LARGEST_SHOCK ? LARGEST_SHOCK : shock < -LARGEST_SHOCK ? -LARGEST_SHOCK : shock;
    }

    double nextMean(double h, double shock) {
        return phi * h + leverage * capped(shock);
    }

    /** Returns the variance of a day's h given the day before. The first day has none before it. */
    double variance(int day) {
        return day == 0 ? firstVariance : stepVariance;
    }

    double volatility(double h) {
        return scale * Math.exp(h / 2);
    }

    void chain(Derivatives derivatives, Gradient gradient) {
        chain.accept(derivatives, gradient);
    }
}
