package org.quantail.service.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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
import org.quantail.engine.combine.Combiner;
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
    private final Map<String, List<Analysis>> byLabel = new HashMap<>();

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
            List<Risk> standalone,
            List<Analysis> members) {}

    /** Returns the forecasts of a book whose positions cancel. Risk then has a kink, and so no marginals. */
    List<Analysis> riskless(Job job, Candidate cell) {
        List<List<Risk>> alone = cell.combined() == null
                ? standalone.byLevel(job, cell, Set.of())
                : Collections.nCopies(
                        job.levels().size(),
                        Collections.nCopies(book.portfolio().size(), BookRisk.UNKNOWN));
        Attribution flat =
                Attribution.withheld(book.portfolio().size(), "the book has no risk, and any trade would add some");
        return IntStream.range(0, job.levels().size())
                .mapToObj(i -> new Analysis(
                        cell, job.levels().get(i), 0, BookRisk.ZERO, List.of(), flat, alone.get(i), List.of()))
                .toList();
    }

    List<Analysis> of(Plan.Outcome outcome) {
        List<Analysis> analyses =
                outcome.members().map(members -> combined(outcome, members)).orElseGet(() -> direct(outcome));
        byLabel.put(outcome.cell().label(), analyses);
        return analyses;
    }

    /** A weighted mean has that mean of its members' marginals, unless the weights themselves follow the book's past. */
    private List<Analysis> combined(Plan.Outcome outcome, Plan.Members members) {
        List<Level> levels = outcome.job().levels();
        PeriodForecast forecast = outcome.own().periods().get(0);
        boolean learns = Objects.requireNonNull(outcome.cell().combined())
                .combination()
                .plugin()
                .learns();
        List<Analysis> analyses = new ArrayList<>();
        for (Level level : levels) {
            int index = analyses.size();
            List<Analysis> own = members.outcomes().stream()
                    .map(member -> Objects.requireNonNull(
                                    byLabel.get(member.cell().label()))
                            .get(index))
                    .toList();
            Combiner.Mix mix = members.combiner()
                    .mix(index, own.stream().map(Analysis::risk).toList());
            Attribution parts = learns
                    ? Attribution.withheld(book.portfolio().size(), "the combination's weights change with the book")
                    : new Attribution(
                            Marginals.mixed(
                                    mix.valueAtRisk(),
                                    own.stream()
                                            .map(one -> one.attribution().valueAtRisk())
                                            .toList()),
                            Marginals.mixed(
                                    mix.expectedShortfall(),
                                    own.stream()
                                            .map(one -> one.attribution().expectedShortfall())
                                            .toList()));
            List<Risk> alone = IntStream.range(0, book.portfolio().size())
                    .mapToObj(i ->
                            own.stream().map(one -> one.standalone().get(i)).toList())
                    .map(risks -> risks.contains(BookRisk.UNKNOWN)
                            ? BookRisk.UNKNOWN
                            : members.combiner().mix(index, risks).of(risks))
                    .toList();
            analyses.add(new Analysis(
                    outcome.cell(),
                    level,
                    forecast.sigma(),
                    forecast.risks().get(index),
                    List.of(),
                    parts,
                    alone,
                    own));
        }
        warnOfWithheld(
                outcome.cell(),
                levels,
                analyses.stream().map(Analysis::attribution).toList());
        return analyses;
    }

    private List<Analysis> direct(Plan.Outcome outcome) {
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
                    outcome.cell(),
                    level,
                    forecast.sigma(),
                    risk,
                    details,
                    parts.get(index),
                    alone.get(index),
                    List.of()));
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
        warnOfWithheld(outcome.cell(), job.levels(), parts);
        return parts;
    }

    private void warnOfWithheld(Candidate cell, List<Level> levels, List<Attribution> parts) {
        warnOfWithheld(cell, levels, parts, "VaR", Attribution::valueAtRisk);
        warnOfWithheld(cell, levels, parts, "ES", Attribution::expectedShortfall);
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
