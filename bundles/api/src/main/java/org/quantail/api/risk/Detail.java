package org.quantail.api.risk;

import java.util.OptionalDouble;

/**
 * A figure behind a forecast, such as the shape of a fitted tail.
 *
 * @param name lower-case words joined by underscores; it becomes a JSON field
 * @param estimate its value
 * @param standardError its standard error, if it has one
 */
public record Detail(String name, double estimate, OptionalDouble standardError) {
    /** Returns a figure that has no standard error. */
    public static Detail of(String name, double estimate) {
        return new Detail(name, estimate, OptionalDouble.empty());
    }
}
