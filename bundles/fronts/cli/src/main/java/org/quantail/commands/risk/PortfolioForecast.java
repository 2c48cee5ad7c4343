package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.quantail.api.risk.Risk;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** The work of {@code forecast} on a book. */
record PortfolioForecast(
        Invocation invocation,
        RiskOptions risk,
        List<Combination> grid,
        int window,
        Workers workers,
        Findings findings) {
    private static final double TELLING_PART = 0.05;
    private static final double ROUNDING = 1e-6;

    /** {@code books} are the book and perhaps the one after a trade. */
    Report run(List<HeldBook> books, WhatIfOptions whatIf) {
        HeldBook book = books.get(0);
        Stress stress = whatIf.stress(book, findings);
        Optional<Map<Combination, List<Risk>>> afterTrade =
                books.stream().skip(1).findFirst().map(traded -> totals(traded, grid));

        BookAnalyst analyst = new BookAnalyst(book, workers, findings);
        List<BookRisk> risks = new ArrayList<>();
        if (book.portfolio().isFlat()) {
            findings.warn(book.name() + ": the positions cancel on every day, so the book has no risk.");
            grid.forEach(cell -> risks.addAll(analyst.riskless(job(book, cell), cell)));
        } else {
            for (Plan.Outcome outcome : forecast(book, grid)) {
                ForecastFields.warnOfEstimate(outcome, workers, findings);
                risks.addAll(analyst.of(outcome));
            }
        }

        afterTrade.ifPresent(after -> warnOfNewAssets(book, books.get(1), risks, after));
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

    /** A new asset changes the calendar and the joint estimates, however little of it is bought. */
    private void warnOfNewAssets(
            HeldBook book, HeldBook traded, List<BookRisk> risks, Map<Combination, List<Risk>> after) {
        if (traded.portfolio().size() == book.portfolio().size()) {
            return;
        }
        Map<Combination, List<Risk>> unbought = totals(
                traded.sizedAs(book), grid.stream().filter(after::containsKey).toList());
        for (BookRisk one : risks) {
            if (one.level().equals(risk.levels().get(0)) && unbought.containsKey(one.cell())) {
                double whole = change(one, after);
                double part = change(one, unbought);
                if (Math.abs(part) > TELLING_PART * Math.abs(whole) + ROUNDING) {
                    findings.warn(one.cell().label() + ": the trade changes "
                            + RiskOptions.word(one.level().side()) + " "
                            + Text.percent(one.level().alpha()) + " VaR by " + book.showChange(whole)
                            + ", of which " + book.showChange(part)
                            + " comes only from estimating anew with its assets."
                            + " To leave that out, list them in " + book.file() + " with a size of 0.");
                }
            }
        }
    }

    private static double change(BookRisk from, Map<Combination, List<Risk>> to) {
        return Objects.requireNonNull(to.get(from.cell())).get(0).valueAtRisk()
                - from.risk().valueAtRisk();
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

    private Map<Combination, List<Risk>> totals(HeldBook book, List<Combination> cells) {
        Map<Combination, List<Risk>> totals = new HashMap<>();
        if (book.portfolio().isFlat()) {
            cells.forEach(
                    cell -> totals.put(cell, Collections.nCopies(risk.levels().size(), BookRisk.ZERO)));
        } else {
            forecast(book, cells)
                    .forEach(outcome -> totals.put(
                            outcome.cell(), outcome.own().periods().get(0).risks()));
        }
        return totals;
    }

    private List<Plan.Outcome> forecast(HeldBook book, List<Combination> cells) {
        Plan plan = new Plan(risk, findings);
        plan.addForecast(book.input(), cells, window);
        List<Plan.Outcome> outcomes = new ArrayList<>();
        plan.run(workers, invocation.console(), outcomes::add);
        return outcomes;
    }
}
