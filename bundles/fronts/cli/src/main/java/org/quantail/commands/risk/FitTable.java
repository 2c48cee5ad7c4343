package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.model.Parameter;
import org.quantail.commands.TextTable;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.StandardErrors;
import org.quantail.support.text.Text;

/** Fits as people read them: a comparison first if there are several, then the estimates and diagnostics of the best. */
final class FitTable {
    private static final int MOST_PAIRS = 12;

    private final Diagnostics diagnostics;
    private final Optional<String> criterion;
    private final List<Supplier<String>> sections = new ArrayList<>();

    /** A fit, its diagnostics, and the number of candidates that it was picked from. */
    record Entry(Fitted fitted, Map<String, TestResult> tests, int candidates) {
        Fit fit() {
            return fitted.fit();
        }
    }

    FitTable(Diagnostics diagnostics, Optional<String> criterion) {
        this.diagnostics = diagnostics;
        this.criterion = criterion;
    }

    void add(List<Entry> entries, List<NestedPair> pairs) {
        List<Entry> ranked = entries.stream().sorted(by(Fit::aic)).toList();
        if (ranked.size() == 1) {
            sections.add(() -> estimates(ranked.get(0)) + tests(ranked.get(0)));
        } else if (!ranked.isEmpty()) {
            sections.add(() -> comparison(ranked) + likelihoodRatios(pairs) + "\n" + estimates(ranked.get(0))
                    + "\nFor every model's estimates and diagnostics, fit it alone, or add --format csv or json.\n");
        }
    }

    private String tests(Entry entry) {
        boolean ofPit = !entry.tests().isEmpty() && entry.fit().sample().hasHiddenVolatility();
        return diagnostics.table(entry.tests())
                + (ofPit ? "Volatility is hidden, so the residuals tested are the normal quantiles of the pit.\n" : "");
    }

    private static Comparator<Entry> by(ToDoubleFunction<Fit> measure) {
        return Comparator.comparing((Entry entry) -> !entry.fit().estimate().converged())
                .thenComparingDouble(entry -> measure.applyAsDouble(entry.fit()));
    }

    String render() {
        return sections.stream().map(Supplier::get).collect(Collectors.joining("\n"));
    }

    private static String comparison(List<Entry> ranked) {
        String byAic = ranked.get(0).fitted().cell().label();
        String byBic = Collections.min(ranked, by(Fit::bic)).fitted().cell().label();
        String winners = byBic.equals(byAic)
                ? byAic + " fits best by AIC and by BIC."
                : byAic + " fits best by AIC, and " + byBic + " by BIC.";
        TextTable table = new TextTable("Model", "Parameters>", "Log-likelihood>", "AIC>", "BIC>", "Persistence>", "");
        for (Entry entry : ranked) {
            Fit fit = entry.fit();
            table.add(
                    entry.fitted().cell().label(),
                    String.valueOf(fit.spec().estimatedCount()),
                    Text.decimals(fit.logLikelihood(), 2),
                    Text.decimals(fit.aic(), 2),
                    Text.decimals(fit.bic(), 2),
                    Text.decimals(entry.fitted().persistence().orElse(Double.NaN), 4),
                    fit.estimate().converged() ? "" : "NOT CONVERGED");
        }
        return Text.paragraph(ranked.get(0).fitted().input().name() + ": " + winners) + "\n" + table;
    }

    private static String likelihoodRatios(List<NestedPair> pairs) {
        TextTable table = new TextTable("Is this enough", "against this?", "Likelihood ratio>", "df>", "p-value>", "");
        pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> pair.larger().fit().aic()))
                .limit(MOST_PAIRS)
                .forEach(pair -> {
                    TestResult test = pair.test();
                    table.add(
                            pair.smaller().cell().label(),
                            pair.larger().cell().label(),
                            Text.decimals(test.statistic().orElseThrow(), 2),
                            String.valueOf(pair.degreesOfFreedom()),
                            TestResults.pValue(test.pValue().orElseThrow()),
                            test.rejected() ? "no" : "yes");
                });
        return pairs.isEmpty()
                ? ""
                : "\n" + table
                        + (pairs.size() > MOST_PAIRS
                                ? "The JSON has " + (pairs.size() - MOST_PAIRS) + " more pairs.\n"
                                : "");
    }

    private String estimates(Entry entry) {
        Fitted fitted = entry.fitted();
        Fit fit = fitted.fit();
        TextTable table = new TextTable("Parameter", "Estimate>", "Std. error>", "OPG s.e.>", "Robust s.e.>", "");
        for (Parameter parameter : fit.spec().parameters()) {
            String name = parameter.name();
            StandardErrors errors = fit.standardErrors().getOrDefault(name, StandardErrors.NONE);
            String remark = !fit.spec().estimates(parameter)
                    ? "fixed"
                    : !fit.spec().searches(parameter)
                            ? "set by rule"
                            : fit.estimate().onBound().contains(name) ? "on a bound" : "";
            table.add(
                    name,
                    Text.digits(fit.estimate().values().get(name), 6),
                    Text.digits(errors.hessian(), 4),
                    Text.digits(errors.outerProduct(), 4),
                    Text.digits(errors.robust(), 4),
                    remark);
        }
        StringJoiner memory = new StringJoiner(", ", "Volatility: ", "\n").setEmptyValue("");
        fitted.persistence().ifPresent(value -> memory.add("persistence " + Text.decimals(value, 4)));
        fitted.halfLife().ifPresent(value -> memory.add("half-life " + Text.decimals(value, 1) + " days"));
        fitted.longRunVolatility()
                .ifPresent(value -> memory.add("long-run level " + Text.digits(value, 4) + "% a day"));
        String simulated = fitted.simulated()
                .map(own -> "That is exact. The estimator's simulation gives " + Text.decimals(own.logLikelihood(), 2)
                        + ", with a Monte Carlo error of " + Text.decimals(own.error(), 2) + "\n")
                .orElse("");
        Input input = fitted.input();
        String picked = criterion
                .map(name -> ". Picked by " + name.toUpperCase(Locale.ROOT) + " from "
                        + Text.count(entry.candidates(), "candidate"))
                .orElse("");
        return Text.paragraph(
                        input.name() + ": " + fitted.cell().label() + " on " + input.span(0, input.size(), "return")
                                + picked + (fit.estimate().converged() ? "" : ". NOT CONVERGED"))
                + "\n" + table + "\n"
                + "Log-likelihood " + Text.decimals(fit.logLikelihood(), 2) + ", AIC " + Text.decimals(fit.aic(), 2)
                + ", BIC " + Text.decimals(fit.bic(), 2) + "\n" + simulated + memory;
    }
}
