package org.quantail.api.backtest;

import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;

/** A statistical test of past forecasts. */
@ConsumerType
public interface Backtest extends Plugin {
    /** Returns the test's result, or {@link TestResult#unavailable} with the reason why there is none. */
    TestResult test(TrackRecord record);

    /** Returns what the test examines, so that a verdict can say in which respect forecasts fail. */
    default Aspect aspect() {
        return Aspect.OTHER;
    }
}
