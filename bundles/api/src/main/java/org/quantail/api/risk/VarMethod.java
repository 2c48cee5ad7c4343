package org.quantail.api.risk;

import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;

/** A way to forecast Value-at-Risk and Expected Shortfall. */
@ConsumerType
public interface VarMethod extends Plugin {
    /** Tells whether the method reads {@link History#model()}. One that does not appears once in a grid. */
    boolean usesModel();

    /** Returns how many past returns the method needs for a forecast over this many days. */
    default int minimumHistory(int horizon) {
        return 1;
    }

    /**
     * Estimates whatever the method itself estimates. It is called at each refit.
     *
     * @param history the past up to the end of the estimation window
     * @return the forecaster to use until the next refit
     */
    Forecaster fit(History history);
}
