package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quantail.api.risk.Risk;
import org.quantail.commands.Fields;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;

/** The work of {@code forecast} on a book. */
record PortfolioForecast(
        Invocation invocation,
        RiskOptions risk,
        List<Combination> grid,
        int window,
        Workers workers,
        Findings findings) {
    /** {@code books} are the book and perhaps the one after a trade. */
    Report run(List<HeldBook> books, WhatIfOptions whatIf) {
        HeldBook book = books.get(0);
        Stress stress = whatIf.stress(book, findings);
        Optional<Map<Combination, List<Risk>>> afterTrade =
                books.stream().skip(1).findFirst().map(this::totals);

        BookAnalyst analyst = new BookAnalyst(book, workers, findings);
        List<BookRisk> risks = new ArrayList<>();
        if (book.portfolio().isFlat()) {
            findings.warn(book.name() + ": the positions cancel on every day, so the book has no risk.");
            grid.forEach(cell -> risks.addAll(analyst.riskless(job(book, cell), cell)));
        } else {
            for (Plan.Outcome outcome : forecast(book)) {
                ForecastFields.warnOfEstimate(outcome, workers, findings);
                risks.addAll(analyst.of(outcome));
            }
        }

        Input input = book.input();
        PortfolioTable table = new PortfolioTable(book, risk.horizon(), afterTrade.isPresent());
        for (BookRisk one : risks) {
            Optional<Risk> after = afterTrade.map(totals -> totals.containsKey(one.cell())
                    ? totals.get(one.cell()).get(risk.levels().indexOf(one.level()))
                    : BookRisk.UNKNOWN);
            Fields fields = new ForecastFields(input, one.cell(), risk.horizon(), book.base())
                    .at(one.level(), one.sigma(), one.risk(), one.details());
            findings.add(one.addTo(fields, book, after), one.cell());
            table.add(one, after);
        }
        findings.section("portfolio", stress.addTo(book.fields()));
        return findings.report(() -> table.render(stress));
    }

    /** Returns what a combination would be asked of a book that had any risk. */
    private Job job(HeldBook book, Combination cell) {
        return new Job(
                book.input().sample(),
                null,
                List.of(Objects.requireNonNull(cell.method()).plugin()),
                Refit.afterLastDay(book.portfolio().days(), window),
                risk.levels(),
                risk.horizon(),
                risk.seed);
    }

    private Map<Combination, List<Risk>> totals(HeldBook book) {
        Map<Combination, List<Risk>> totals = new HashMap<>();
        if (book.portfolio().isFlat()) {
            grid.forEach(
                    cell -> totals.put(cell, Collections.nCopies(risk.levels().size(), BookRisk.ZERO)));
        } else {
            forecast(book)
                    .forEach(outcome -> totals.put(
                            outcome.cell(), outcome.own().periods().get(0).risks()));
        }
        return totals;
    }

    private List<Plan.Outcome> forecast(HeldBook book) {
        Plan plan = new Plan(risk, findings);
        plan.addForecast(book.input(), grid, window);
        List<Plan.Outcome> outcomes = new ArrayList<>();
        plan.run(workers, invocation.console(), outcomes::add);
        return outcomes;
    }
}
