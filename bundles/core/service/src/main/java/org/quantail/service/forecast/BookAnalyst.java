package org.quantail.service.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.books.BookRisk;
import org.quantail.books.HeldBook;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.portfolio.Attribution;
import org.quantail.engine.portfolio.Marginals;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.Run;
import org.quantail.support.text.Text;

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
        Attribution flat =
                Attribution.withheld(book.portfolio().size(), "the book has no risk, and any trade would add some");
        return IntStream.range(0, job.levels().size())
                .mapToObj(i -> new Analysis(cell, job.levels().get(i), 0, BookRisk.ZERO, List.of(), flat, alone.get(i)))
                .toList();
    }

    List<Analysis> of(Plan.Outcome outcome) {
        Job job = outcome.job();
        PeriodForecast forecast = outcome.own().periods().get(0);
        List<Attribution> parts = attribute(outcome, forecast);
        List<List<Risk>> alone = book.portfolio().size() == 1
                ? forecast.risks().stream().map(List::of).toList()
                : standalone.byLevel(job, outcome.cell(), outcome.own().warnings());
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
                    outcome.cell(), level, forecast.sigma(), risk, details, parts.get(index), alone.get(index)));
        }
        return risks;
    }

    private List<Attribution> attribute(Plan.Outcome outcome, PeriodForecast forecast) {
        Job job =
                outcome.job().by(Objects.requireNonNull(outcome.cell().method()).plugin());
        int positions = book.portfolio().size();
        run.progress().expect(positions == 1 ? 0 : 2L * positions);
        List<Attribution> parts =
                Attribution.of(book.portfolio(), job, forecast.risks(), run.workers(), run.progress()::step);
        warnOfWithheld(outcome.cell(), job.levels(), parts, "VaR", Attribution::valueAtRisk);
        warnOfWithheld(outcome.cell(), job.levels(), parts, "ES", Attribution::expectedShortfall);
        return parts;
    }

    /** One warning serves all the levels that have one reason. */
    private void warnOfWithheld(
            Candidate cell,
            List<Level> levels,
            List<Attribution> parts,
            String measure,
            Function<Attribution, Marginals> of) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            String level = Text.level(levels.get(i));
            of.apply(parts.get(i))
                    .withheld()
                    .ifPresent(reason -> byReason.computeIfAbsent(reason, unused -> new ArrayList<>())
                            .add(level));
        }
        byReason.forEach((reason, names) -> run.results()
                .warn(cell.label() + ": marginal and component " + measure + " are withheld at "
                        + String.join(", ", names) + ": " + reason + ". --trade gives the effect of a trade."));
    }
}
