package org.quantail.engine.forecast;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.work.Workers;

/**
 * The forecasts that other estimates would give (Christoffersen and Gonçalves 2005). Model and method are estimated on an
 * invented past, and then forecast from the actual one, so that today's state is not in doubt.
 *
 * <p>A draw depends only on the seed and its number. It gives every model the shocks of the same days, so the same draw of
 * several models can be combined. Methods that simulate use the same random numbers in every draw.
 */
public final class Bootstrap {
    private Bootstrap() {}

    /** Returns for each of a job's methods its result in each draw. {@code afterEachDraw} is called from any thread. */
    public static List<List<MethodResult>> draws(
            Job job, Resampler resampler, int count, Workers workers, Runnable afterEachDraw) {
        SplittableRandom source = new SplittableRandom(job.seed());
        List<Workers.Task<List<MethodResult>>> tasks = source.longs(count)
                .mapToObj(seed -> workers.submit(() -> {
                    try {
                        return draw(job, resampler, new SplittableRandom(seed));
                    } finally {
                        afterEachDraw.run();
                    }
                }))
                .toList();
        List<List<MethodResult>> byDraw = tasks.stream()
                .map(task ->
                        task.await(failure -> JobResult.failed(job, failure).methods()))
                .toList();
        return IntStream.range(0, job.methods().size())
                .mapToObj(
                        method -> byDraw.stream().map(draw -> draw.get(method)).toList())
                .toList();
    }

    private static List<MethodResult> draw(Job job, Resampler resampler, RandomGenerator random) {
        Refit refit = job.refits().get(0);
        int days = refit.windowEnd() - refit.windowStart();
        Resampler.Refitted refitted = resampler.refit(random.ints(days, 0, days).toArray(), random);
        History past = new DayHistory(
                job.of(refitted.invented(), job.valuation(), job.joint()),
                refit.windowStart(),
                refit.windowEnd(),
                refitted.atItsEnd(),
                new HashSet<>());
        List<MethodResult> results = new ArrayList<>();
        for (VarMethod method : job.methods()) {
            MethodRun run = new MethodRun(job, method);
            run.forecast(refit, day -> Optional.of(refitted.today()), Optional.of(past));
            results.add(run.result());
        }
        return results;
    }
}
