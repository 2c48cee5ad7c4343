package org.quantail.api.result;

import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** What today's positions would have lost if held untouched through some past days, in percent of the book's base. */
@ProviderType
public interface StressLoss {
    /** Returns the name that the range was given; empty for a worst day. */
    String name();

    /** Returns the days. */
    DayRange days();

    /** Returns the loss at their end. */
    double loss();

    /** Returns the same in money, if the base is known. */
    OptionalDouble amount();

    /** Returns each position's part of that, by name. */
    Map<String, Double> positions();

    /** Returns the largest loss at any close along the way. */
    double deepestLoss();

    /** Returns the days up to that close. */
    DayRange daysToDeepest();
}
