package org.quantail.engine.compose;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.VolatilityModel;

/**
 * An extension as plain data, from which another process can make it again.
 *
 * @param kind what it adds
 * @param regressors the names of those that it reads
 */
public record Layer(Kind kind, List<String> regressors) {
    /** What an extension adds. */
    public enum Kind {
        MEAN_REGRESSORS,
        VARIANCE_REGRESSORS,
        INTERCEPT_REGRESSORS,
        SIGMA_IN_MEAN,
        VARIANCE_IN_MEAN
    }

    /** Returns the extensions around a plugin, innermost first. */
    public static List<Layer> of(Estimable part) {
        List<Layer> layers = new ArrayList<>();
        if (part instanceof Extension<?> extension) {
            layers.addAll(of(extension.inner()));
            layers.add(extension.layer());
        }
        return layers;
    }

    /** Returns a part with this extension. */
    public Estimable around(Estimable inner) {
        return switch (kind) {
            case MEAN_REGRESSORS -> new MeanRegression((MeanModel) inner, regressors);
            case VARIANCE_REGRESSORS -> new VarianceRegression((VolatilityModel) inner, regressors);
            case INTERCEPT_REGRESSORS -> new InterceptRegression((RecursiveVolatility) inner, regressors);
            case SIGMA_IN_MEAN -> new VolatilityInMean((RecursiveVolatility) inner, false);
            case VARIANCE_IN_MEAN -> new VolatilityInMean((RecursiveVolatility) inner, true);
        };
    }
}
