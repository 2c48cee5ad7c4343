package org.quantail.engine.forecast;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.estimation.Estimate;

/**
 * The outcome of a job, or of some consecutive refits of one.
 *
 * @param methods a result for each of the job's methods
 * @param failedRefits the refits whose estimates were not used
 * @param replacedDays the days on which accepted estimates gave an implausible forecast, and earlier ones were used
 * @param lastGood the latest estimate that was accepted
 */
public record JobResult(
        List<MethodResult> methods,
        List<FailedRefit> failedRefits,
        List<Integer> replacedDays,
        @Nullable Estimate lastGood) {
    /**
     * A refit whose estimates were not used.
     *
     * @param day the first day that it should have forecast
     * @param cause why not
     */
    public record FailedRefit(int day, Throwable cause) {}

    static JobResult failed(Job job, Throwable failure) {
        return new JobResult(
                Collections.nCopies(job.methods().size(), MethodResult.failed(failure)), List.of(), List.of(), null);
    }

    static JobResult join(Job job, List<JobResult> blocks) {
        List<FailedRefit> failedRefits =
                blocks.stream().flatMap(block -> block.failedRefits().stream()).toList();
        if (failedRefits.size() == job.refits().size()) {
            return failed(job, failedRefits.get(0).cause());
        }
        List<MethodResult> methods = IntStream.range(0, job.methods().size())
                .mapToObj(i -> MethodResult.join(
                        blocks.stream().map(block -> block.methods().get(i)).toList()))
                .toList();
        List<Integer> replacedDays =
                blocks.stream().flatMap(block -> block.replacedDays().stream()).toList();
        return new JobResult(
                methods,
                failedRefits,
                replacedDays,
                blocks.get(blocks.size() - 1).lastGood());
    }
}
