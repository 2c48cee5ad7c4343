package org.quantail.api.risk;

import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.model.Law;

/** The tails of a continuous law of returns. */
record LawForecast(Law law) implements RiskForecast {
    @Override
    public Risk risk(Side side, double alpha) {
        if (side == Side.LONG) {
            double quantile = law.quantile(alpha);
            return new Risk(-quantile, -law.partialMean(quantile) / alpha);
        }
        double quantile = law.quantile(1 - alpha);
        return new Risk(quantile, (law.mean() - law.partialMean(quantile)) / alpha);
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        return Optional.of(Tail.of(alpha, p -> side.loss(law.quantile(side == Side.LONG ? p : 1 - p))));
    }

    @Override
    public OptionalDouble mean() {
        return OptionalDouble.of(law.mean());
    }

    @Override
    public OptionalDouble sigma() {
        return OptionalDouble.of(Math.sqrt(law.variance()));
    }

    @Override
    public OptionalDouble pit(double periodReturn) {
        return OptionalDouble.of(law.cdf(periodReturn));
    }
}
