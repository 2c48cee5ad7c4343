package org.quantail.api.model;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Parameter values by name. */
@ProviderType
public interface Values {
    /**
     * Returns the value of a parameter.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    double get(String name);

    /** Returns numbered parameters, such as alpha1 and alpha2. */
    default double[] lags(String prefix, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = get(prefix + (i + 1));
        }
        return values;
    }

    /** Returns the values in a map, which is copied. */
    static Values of(Map<String, Double> values) {
        Map<String, Double> copy = Map.copyOf(values);
        return name -> {
            Double value = copy.get(name);
            if (value == null) {
                throw new IllegalArgumentException("There is no parameter " + name);
            }
            return value;
        };
    }
}
