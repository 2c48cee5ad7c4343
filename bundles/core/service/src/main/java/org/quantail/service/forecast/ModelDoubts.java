package org.quantail.service.forecast;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.InSampleCoverage;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.Run;
import org.quantail.support.text.Text;

/** Passes on what a user should know of the model behind a forecast. */
final class ModelDoubts {
    private final Run run;
    // The methods of one model follow one another.
    private @Nullable Job latest;
    private List<InSampleCoverage> farOff = List.of();

    ModelDoubts(Run run) {
        this.run = run;
    }

    void warnOf(Plan.Outcome outcome) {
        if (outcome.members().isPresent()) {
            return;
        }
        Job job = outcome.job();
        Estimate estimate = outcome.whole().lastGood();
        ModelSpec spec = job.model();
        String subject = outcome.input().name() + ": " + outcome.cell().label() + ": ";
        if (estimate != null && spec != null) {
            attempt(outcome, () -> estimate.warnings(spec))
                    .forEach(warning -> run.results().warn(subject + warning));
        }
        if (!job.equals(latest)) {
            latest = job;
            farOff = attempt(outcome, () -> farOff(job, estimate));
        }
        if (!farOff.isEmpty()) {
            run.results().warn(subject + describe(farOff));
        }
    }

    private static List<InSampleCoverage> farOff(Job job, @Nullable Estimate estimate) {
        ModelSpec spec = job.model();
        double[] pits = job.joint() instanceof JointModel joint
                ? joint.pits(job)
                : spec != null && estimate != null ? InSampleCoverage.pits(job, spec, estimate) : new double[0];
        return job.levels().stream()
                .map(level -> InSampleCoverage.of(level, pits))
                .filter(InSampleCoverage::isFarOff)
                .toList();
    }

    private static String describe(List<InSampleCoverage> levels) {
        boolean low = levels.stream().anyMatch(one -> one.exceedances() > one.expected());
        return "the model does not fit the tails of its own "
                + Text.count(levels.get(0).days(), "day") + ". In sample its law has "
                + levels.stream()
                        .map(one -> Text.count(one.exceedances(), "exceedance") + " for "
                                + Text.expected(one.expected()) + " expected at " + Text.level(one.level()))
                        .collect(Collectors.joining(", and "))
                + ", so a VaR from that law is likely too " + (low ? "low." : "high.");
    }

    private <T> List<T> attempt(Plan.Outcome outcome, Callable<List<T>> work) {
        return run.workers().submit(work).await(failure -> {
            run.results().failPartly(outcome.cell().explain(outcome.input(), failure), failure);
            return List.of();
        });
    }
}
