package org.quantail.api.portfolio;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.risk.Detail;

/** A correlation model with its estimates. It is immutable. */
@ConsumerType
@FunctionalInterface
public interface CorrelationFit {
    /** Returns a new filter that stands on the eve of the estimation window's first day. */
    CorrelationFilter start();

    /** Returns the estimates that users should see. */
    default List<Detail> estimates() {
        return List.of();
    }
}
