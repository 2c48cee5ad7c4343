package org.quantail.api.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;

/** A plugin with parameters: a mean, a volatility model or a distribution. */
@ConsumerType
public interface Estimable extends Plugin {
    /** Returns the parameters, in the order that users should see them. */
    List<Parameter> parameters();

    /** Returns the conditions that the parameters must meet beyond their ranges. The starts must meet them. */
    default List<Constraint> constraints() {
        return List.of();
    }

    /**
     * Returns more places to begin the search, for a likelihood that may have several maxima. Each map replaces the
     * starts of the parameters that it names.
     */
    default List<Map<String, Double>> otherStarts() {
        return List.of();
    }

    /**
     * Tells whether maxima are so many that a start's own likelihood says nothing of where it leads, as in a mixture. The
     * engine then searches from every one of {@link #otherStarts}, rather than from the promising ones. Frequent refits use only the first half, so put the most useful first.
     */
    default boolean hasManyMaxima() {
        return false;
    }

    /**
     * Returns the ids, of the same kind, that are special cases of this one, so that {@code fit} can test them by
     * likelihood ratio. Options named {@code p} and {@code q} are taken as orders, and a lower order as a special case.
     */
    default Set<String> nests() {
        return Set.of();
    }

    /**
     * Tells whether the likelihood has a cusp wherever a residual is 0, as a power of |ε| below 1 gives it. Each cusp may
     * be a maximum, so the engine then searches among them.
     */
    default boolean hasCusps(Values parameters) {
        return false;
    }
}
