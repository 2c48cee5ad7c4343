package org.quantail.api.risk;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.model.Law;

/** A forecast of the return over the coming period. */
@ConsumerType
@FunctionalInterface
public interface RiskForecast {
    /** Returns VaR and ES for a side and a tail probability below 0.5. */
    Risk risk(Side side, double alpha);

    /**
     * Returns the losses whose mean is {@link #risk}'s ES, if the method knows them. ES in money needs them, and without them
     * takes the excess over VaR to be exponential.
     */
    default Optional<Tail> tail(Side side, double alpha) {
        return Optional.empty();
    }

    /** Returns the mean of the return, about which {@link #sigma} is taken, if the method forecasts one. */
    default OptionalDouble mean() {
        return OptionalDouble.empty();
    }

    /** Returns the standard deviation of the return, if the method forecasts one. */
    default OptionalDouble sigma() {
        return OptionalDouble.empty();
    }

    /** Returns the forecast probability of a return at most this large, if the method has a whole distribution. */
    default OptionalDouble pit(double periodReturn) {
        return OptionalDouble.empty();
    }

    /** Returns what the method estimated to reach {@link #risk} at a level, for {@code forecast} to show. */
    default List<Detail> details(Side side, double alpha) {
        return List.of();
    }

    /** Returns the forecast that the return follows a law. */
    static RiskForecast of(Law law) {
        return new LawForecast(law);
    }
}
