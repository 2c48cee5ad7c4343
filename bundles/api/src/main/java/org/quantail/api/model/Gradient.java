package org.quantail.api.model;

import java.util.function.ToDoubleFunction;
import org.osgi.annotation.versioning.ProviderType;

/** Collects the derivatives of the log-likelihood with respect to parameters. */
@ProviderType
public interface Gradient {
    /** Adds to the derivative with respect to a parameter. */
    void add(String name, double derivative);

    /** Adds to the derivatives with respect to numbered parameters, such as alpha1 and alpha2. */
    default void addLags(String prefix, double[] derivatives) {
        for (int i = 0; i < derivatives.length; i++) {
            add(prefix + (i + 1), derivatives[i]);
        }
    }

    /**
     * Adds the effect of the distribution's parameters through one of its moments, such as E|z| in EGARCH.
     *
     * @param moment computes the moment, for the distribution at any parameters
     * @param derivative the derivative of the log-likelihood with respect to that moment
     */
    void addThrough(ToDoubleFunction<Innovation> moment, double derivative);
}
