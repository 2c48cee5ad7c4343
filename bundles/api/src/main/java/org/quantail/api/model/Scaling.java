package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** How a parameter must change to describe the same model when every return is multiplied by a factor. */
@ConsumerType
@FunctionalInterface
public interface Scaling {
    /** The parameter has no unit. */
    Scaling NONE = (value, factor, all) -> value;

    /** The parameter has the unit of a return, like a mean. */
    Scaling LIKE_RETURN = (value, factor, all) -> value * factor;

    /** The parameter has the unit of a squared return, like GARCH's omega. */
    Scaling LIKE_VARIANCE = (value, factor, all) -> value * factor * factor;

    /**
     * Returns the value in the new units.
     *
     * @param value the value in the old units
     * @param factor what the returns are multiplied by; positive
     * @param all every parameter; read only those that have no unit
     */
    double apply(double value, double factor, Values all);
}
