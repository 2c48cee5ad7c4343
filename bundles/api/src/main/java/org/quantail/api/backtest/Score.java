package org.quantail.api.backtest;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;

/** A number that describes the quality or the cost of past forecasts. */
@ConsumerType
public interface Score extends Plugin {
    /** Returns the score, or nothing if the record lacks what it needs. A score that ranks models is lower when better. */
    OptionalDouble score(TrackRecord record);
}
