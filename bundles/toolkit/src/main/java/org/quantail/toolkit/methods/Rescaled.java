package org.quantail.toolkit.methods;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.model.Law;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;

/**
 * The forecast of location + scale·X, from that of X.
 *
 * @param mean the mean to report
 * @param sigma the standard deviation to report
 */
record Rescaled(RiskForecast base, double location, double scale, OptionalDouble mean, OptionalDouble sigma)
        implements RiskForecast {
    /** Returns the forecast of μ + σ·z, with μ and σ from a model's law of the return. */
    static Rescaled by(Law nextReturn, RiskForecast standardised) {
        double sigma = Math.sqrt(nextReturn.variance());
        return new Rescaled(
                standardised, nextReturn.mean(), sigma, OptionalDouble.of(nextReturn.mean()), OptionalDouble.of(sigma));
    }

    /** Returns the forecast of a multiple of the return. */
    static Rescaled times(double factor, RiskForecast base) {
        return new Rescaled(base, 0, factor, times(factor, base.mean()), times(factor, base.sigma()));
    }

    private static OptionalDouble times(double factor, OptionalDouble value) {
        return value.isPresent() ? OptionalDouble.of(factor * value.getAsDouble()) : value;
    }

    @Override
    public Risk risk(Side side, double alpha) {
        Risk risk = base.risk(side, alpha);
        double shift = side.loss(location);
        return new Risk(shift + scale * risk.valueAtRisk(), shift + scale * risk.expectedShortfall());
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        return base.tail(side, alpha).map(tail -> tail.affine(side.loss(location), scale));
    }

    @Override
    public OptionalDouble pit(double periodReturn) {
        return base.pit((periodReturn - location) / scale);
    }

    @Override
    public List<Detail> details(Side side, double alpha) {
        return base.details(side, alpha);
    }
}
