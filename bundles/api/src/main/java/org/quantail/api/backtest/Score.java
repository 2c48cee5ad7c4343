package org.quantail.api.backtest;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;

/** A number that describes the quality or the cost of past forecasts. */
@ConsumerType
public interface Score extends Plugin {
    /** Returns the score, or nothing if the record lacks what it needs. A score that ranks models is lower when better. */
    OptionalDouble score(TrackRecord record);

    /**
     * Returns the penalty of each period, if the score is their mean and is fit to rank models: the true forecast has
     * the lowest expected penalty. Tests of whether two models differ need these.
     *
     * @return one finite number for each period; nothing if the score is not of this kind, or if the record lacks what
     *     it needs
     */
    default Optional<double[]> penalties(TrackRecord record) {
        return Optional.empty();
    }
}
