package org.quantail.service.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.books.BookRisk;
import org.quantail.books.HeldBook;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.portfolio.Attribution;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.engine.portfolio.Scenarios;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.Run;

/** Takes the forecasts of a book apart, by position. */
final class BookAnalyst {
    private final HeldBook book;
    private final Run run;
    private final Standalone standalone;

    BookAnalyst(HeldBook book, Run run) {
        this.book = book;
        this.run = run;
        this.standalone = new Standalone(book, run);
    }

    /** One candidate's forecast at one level, with its parts. */
    record Analysis(
            Candidate cell,
            Level level,
            double sigma,
            Risk risk,
            List<Detail> details,
            Attribution attribution,
            List<Risk> standalone) {}

    /** Returns the forecasts of a book whose positions cancel. Risk then has a kink, and so no marginals. */
    List<Analysis> riskless(Job job, Candidate cell) {
        List<List<Risk>> alone = standalone.byLevel(job, cell, Set.of());
        return IntStream.range(0, job.levels().size())
                .mapToObj(i ->
                        new Analysis(cell, job.levels().get(i), 0, BookRisk.ZERO, List.of(), unknown(), alone.get(i)))
                .toList();
    }

    List<Analysis> of(Plan.Outcome outcome) {
        Job job = outcome.job();
        PeriodForecast forecast = outcome.own().periods().get(0);
        Optional<Scenarios> scenarios = attempt(
                outcome, () -> job.joint() instanceof JointModel joint ? joint.scenarios(job) : ownHistory(outcome));
        List<List<Risk>> alone =
                standalone.byLevel(job, outcome.cell(), outcome.own().warnings());
        List<Analysis> risks = new ArrayList<>();
        for (Level level : job.levels()) {
            int index = risks.size();
            Risk risk = forecast.risks().get(index);
            List<Detail> details = new ArrayList<>();
            if (job.joint() != null) {
                outcome.whole()
                        .acceptedRefits()
                        .get(0)
                        .parameters()
                        .forEach((name, value) -> details.add(Detail.of(name, value)));
            }
            details.addAll(forecast.details().get(index));
            risks.add(new Analysis(
                    outcome.cell(),
                    level,
                    forecast.sigma(),
                    risk,
                    details,
                    scenarios
                            .map(known -> Attribution.of(book.portfolio().weights(), known, level, risk, job.horizon()))
                            .orElseGet(this::unknown),
                    alone.get(index)));
        }
        return risks;
    }

    private Attribution unknown() {
        double[] none = new double[book.portfolio().size()];
        Arrays.fill(none, Double.NaN);
        return new Attribution(false, none, none);
    }

    private Optional<Scenarios> attempt(Plan.Outcome outcome, Supplier<Scenarios> work) {
        return run.workers().submit(() -> Optional.of(work.get())).await(failure -> {
            run.results().failPartly(outcome.cell().explain(outcome.input(), failure), failure);
            return Optional.empty();
        });
    }

    /** Takes the days that the method read. */
    private Scenarios ownHistory(Plan.Outcome outcome) {
        int start = outcome.job().refits().get(0).windowStart();
        ModelSpec spec = outcome.job().model();
        Estimate estimate = outcome.whole().lastGood();
        if (spec != null && estimate != null) {
            return Scenarios.filtered(book.portfolio(), start, spec, estimate.values());
        }
        Candidate cell = outcome.cell();
        return Scenarios.historical(
                book.portfolio(),
                cell.hasOwnWindow()
                        ? book.portfolio().days()
                                - cell.minimumHistory(outcome.job().horizon())
                        : start);
    }
}
