package org.quantail.api.service;

import java.time.LocalDate;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.result.Result;
import org.quantail.api.result.Specification;

/** Hears from a call of the {@link RiskService} while it works. An exception that it throws ends the call. */
@ConsumerType
public interface RunListener {
    /**
     * Says how many fits are done. The total may grow as more work becomes known. This comes from any thread, one call
     * at a time, and must return quickly.
     */
    default void progress(long done, long total) {}

    /** Passes on news that does not bear on the results, such as that a cluster has lost a worker. */
    default void note(String text) {}

    /** Gives the exception behind one of {@link Result#failures()}. */
    default void failure(String message, Throwable cause) {}

    /**
     * Gives the forecasts that a backtest made with one model at one level. A result does not hold them, since a large
     * run has too many.
     *
     * @param dates the first day of each period; empty if the data have no dates
     */
    default void forecasts(String series, Specification model, List<LocalDate> dates, TrackRecord forecasts) {}
}
