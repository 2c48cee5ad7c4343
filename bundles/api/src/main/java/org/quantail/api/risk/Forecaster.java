package org.quantail.api.risk;

import org.osgi.annotation.versioning.ConsumerType;

/** A VaR method between two refits. One thread uses it. */
@ConsumerType
@FunctionalInterface
public interface Forecaster {
    /** Returns the forecast for the {@link History#horizon()} days that follow the history. */
    RiskForecast forecast(History history);
}
