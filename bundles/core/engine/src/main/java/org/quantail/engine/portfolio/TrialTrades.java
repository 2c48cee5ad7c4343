package org.quantail.engine.portfolio;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.Block;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.holding.HeldPositions;
import org.quantail.engine.holding.Valuation;
import org.quantail.engine.optimise.Vectors;
import org.quantail.engine.work.Workers;

/** Forecasts a book again after a small purchase and a small sale of each position. */
record TrialTrades(Portfolio book, Job job, Workers workers, Runnable afterEachTrial) {
    /** Each trial simulates every asset, so the work grows with the square of their number. */
    private static final int MOST_SIMULATED_ASSETS = 60;

    /** Says why there are no such forecasts. */
    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super(reason);
        }
    }

    /** Returns the risks at each level after the purchase of the first position, its sale, and so on. */
    List<List<Risk>> forecast(double[] steps) {
        IntToDoubleFunction change = trial -> trial % 2 == 0 ? steps[trial / 2] : -steps[trial / 2];
        int trials = 2 * steps.length;
        if (job.joint() instanceof JointModel joint) {
            return workers.submit(() -> jointly(joint, trials, change)).await(failure -> {
                throw because(failure);
            });
        }
        return IntStream.range(0, trials)
                .mapToObj(trial -> workers.submit(() -> counted(onOwnReturns(trial / 2, change.applyAsDouble(trial)))))
                .toList()
                .stream()
                .map(task -> task.await(failure -> {
                    throw because(failure);
                }))
                .toList();
    }

    private Job onOwnReturns(int position, double change) {
        double[] weights = book.weights().clone();
        weights[position] += change;
        Sample profits =
                job.returns().withValues(Vectors.plus(job.returns().values(), change, book.returns()[position]));
        return job.of(profits, new Valuation(new HeldPositions(weights, book.returns()), 0), null);
    }

    /** The margins and correlations do not depend on the weights, so one fit serves all, on one thread. */
    private List<List<Risk>> jointly(JointModel joint, int trials, IntToDoubleFunction change) {
        TailPaths paths = new TailPaths(job.levels());
        risks(joint.afterTrade(job, 0, 0, paths));
        if (paths.settle() && book.size() > MOST_SIMULATED_ASSETS) {
            throw new Unavailable("beyond " + MOST_SIMULATED_ASSETS
                    + " assets, a joint model over several days takes too long to differentiate");
        }
        return IntStream.range(0, trials)
                .mapToObj(trial -> counted(joint.afterTrade(job, trial / 2, change.applyAsDouble(trial), paths)))
                .toList();
    }

    private List<Risk> counted(Job trial) {
        List<Risk> risks = risks(trial);
        afterEachTrial.run();
        return risks;
    }

    private static List<Risk> risks(Job trial) {
        JobResult result = Block.cut(trial).get(0).runAfter(null, () -> {});
        MethodResult own = result.methods().get(0);
        if (own.failure() != null || !result.failedRefits().isEmpty()) {
            throw because(
                    own.failure() != null
                            ? own.failure()
                            : result.failedRefits().get(0).cause());
        }
        return own.periods().get(0).risks();
    }

    private static Unavailable because(Throwable failure) {
        return failure instanceof Unavailable known
                ? known
                : new Unavailable("the forecast fails after the smallest trade: "
                        + Objects.toString(failure.getMessage(), failure.toString()));
    }
}
