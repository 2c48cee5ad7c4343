package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The probability of each of a model's regimes, day by day. Regimes are counted from 0, and shown to users from 1. Each
 * array is new, and has an element for each residual. On any day the regimes' probabilities add up to 1.
 */
@ConsumerType
public interface Regimes {
    /** Returns the number of regimes. */
    int count();

    /** Returns a regime's probability on each day, given the days before it. */
    double[] predicted(int regime);

    /** Returns a regime's probability on each day, given that day and those before it. */
    double[] filtered(int regime);

    /** Returns a regime's probability on each day, given all days. It looks ahead, so no forecast may use it. */
    double[] smoothed(int regime);
}
