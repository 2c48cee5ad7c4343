package org.quantail.api.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Simulated returns. */
@ProviderType
public interface SimulateResult extends Result {
    /** Returns the paths of each model that succeeded, series by series. */
    List<Paths> simulations();

    /** One model's paths, in {@link Result#unit()}. */
    @ProviderType
    interface Paths {
        /** Returns the name of the series that they carry on from, or {@code simulated}. */
        String series();

        /** Returns the model. */
        Specification specification();

        /** Returns the number of paths. */
        int count();

        /** Returns each day's return on a path, counted from 0. */
        double[] returns(int path);

        /** Returns each day's volatility on a path. */
        double[] sigmas(int path);

        /** Returns the summary of the days of all paths. */
        Statistics statistics();

        /** Returns the summed return of the path that this share of the others are below. */
        double sumQuantile(double share);
    }
}
