package org.quantail.engine.forecast;

import java.util.List;
import java.util.function.IntFunction;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.estimation.ModelSpec;

/** A model carried through the consecutive refits of one block. */
public interface ModelRun {
    /** What a job has in place of a model of its own series, such as a joint model of a book's assets. */
    @FunctionalInterface
    interface Source {
        /** Returns a run that has estimated nothing yet. */
        ModelRun start(Job job);
    }

    /** Returns a run of a univariate model on a job's series. */
    static ModelRun of(Job job, ModelSpec spec) {
        return new RollingModel(job, spec, null, false);
    }

    /** Estimates, and returns the model on the eve of each day that the refit covers. */
    IntFunction<FittedModel> refit(Refit refit);

    /** Tells whether it can do without the last good estimate of the blocks before. */
    boolean hasGoodEstimate();

    /** Returns what the user should know of every method's forecasts so far. */
    List<String> warnings();

    /** Returns what became of the refits so far, with the methods' forecasts. */
    JobResult result(List<MethodResult> methods);
}
