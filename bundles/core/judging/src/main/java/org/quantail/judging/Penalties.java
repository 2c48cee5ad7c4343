package org.quantail.judging;

import java.util.Optional;

/**
 * What the ranking score says of one model at one level, beyond its value.
 *
 * @param byPeriod the penalties whose mean is the score, if it has them
 * @param logarithmic whether a change of unit shifts the score rather than scales it, so that ratios of it mean nothing
 */
public record Penalties(Optional<double[]> byPeriod, boolean logarithmic) {
    /** Stands in where the score is missing or failed. */
    public static final Penalties NONE = new Penalties(Optional.empty(), false);
}
