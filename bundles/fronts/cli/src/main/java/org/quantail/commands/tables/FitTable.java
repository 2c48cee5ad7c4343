package org.quantail.commands.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.quantail.api.result.FitAdvice;
import org.quantail.api.result.FitResult;
import org.quantail.api.result.ModelFit;
import org.quantail.api.result.Unit;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/**
 * Fits as people read them: a comparison first if there are several, then the estimates and diagnostics of the best.
 *
 * @param criterion what picked the orders, if anything did
 * @param details whether to show each test
 */
public record FitTable(FitResult result, Optional<String> criterion, boolean details) {
    private static final int MOST_PAIRS = 12;

    /** Returns the text. */
    public String render() {
        return Cells.grouped(result.fits(), ModelFit::series).stream()
                .map(this::series)
                .collect(Collectors.joining("\n"));
    }

    private String series(List<ModelFit> fits) {
        List<ModelFit> ranked = fits.stream().sorted(by(ModelFit::aic)).toList();
        ModelFit best = ranked.get(0);
        return fits.size() == 1
                ? estimates(best) + tests(best)
                : comparison(ranked) + likelihoodRatios(fits) + "\n" + estimates(best) + tests(best)
                        + "\nFor every model's estimates and diagnostics, fit it alone, or add --format csv or json.\n";
    }

    private String tests(ModelFit fit) {
        String advice = fit.advice()
                .map(found -> "\n" + Text.paragraph(found.text() + (details ? "" : " --details shows each test.")))
                .orElse("");
        if (!details) {
            return advice;
        }
        boolean ofPit = !fit.tests().isEmpty() && fit.hasHiddenVolatility();
        return advice
                + DiagnosticsTable.of(
                        fit.tests(), fit.advice().map(FitAdvice::inapplicable).orElse(List.of()), result)
                + (ofPit ? "Volatility is hidden, so the residuals tested are the normal quantiles of the pit.\n" : "");
    }

    private static Comparator<ModelFit> by(ToDoubleFunction<ModelFit> measure) {
        return Comparator.comparing((ModelFit fit) -> !fit.converged()).thenComparingDouble(measure);
    }

    private static String comparison(List<ModelFit> ranked) {
        String byAic = ranked.get(0).specification().label();
        String byBic =
                Collections.min(ranked, by(ModelFit::bic)).specification().label();
        String winners = byBic.equals(byAic)
                ? byAic + " fits best by AIC and by BIC."
                : byAic + " fits best by AIC, and " + byBic + " by BIC.";
        TextTable table = new TextTable("Model", "Parameters>", "Log-likelihood>", "AIC>", "BIC>", "Persistence>", "");
        for (ModelFit fit : ranked) {
            table.add(
                    fit.specification().label(),
                    String.valueOf(fit.parameters().values().stream()
                            .filter(one -> one.status() != ModelFit.Status.FIXED)
                            .count()),
                    Text.decimals(fit.logLikelihood(), 2),
                    Text.decimals(fit.aic(), 2),
                    Text.decimals(fit.bic(), 2),
                    Text.decimals(fit.persistence().orElse(Double.NaN), 4),
                    fit.converged() ? "" : "NOT CONVERGED");
        }
        return Text.paragraph(ranked.get(0).series() + ": " + winners) + "\n" + table;
    }

    private static String likelihoodRatios(List<ModelFit> fits) {
        List<List<String>> pairs = fits.stream()
                .sorted(Comparator.comparingDouble(ModelFit::aic))
                .flatMap(larger -> larger.nested().stream()
                        .map(nested -> List.of(
                                nested.smaller().label(),
                                larger.specification().label(),
                                Text.decimals(nested.test().statistic().orElseThrow(), 2),
                                String.valueOf(nested.degreesOfFreedom()),
                                Cells.pValue(nested.test().pValue().orElseThrow()),
                                nested.test().rejected() ? "no" : "yes")))
                .toList();
        TextTable table = new TextTable("Is this enough", "against this?", "Likelihood ratio>", "df>", "p-value>", "");
        pairs.stream().limit(MOST_PAIRS).forEach(table::add);
        return pairs.isEmpty()
                ? ""
                : "\n" + table
                        + (pairs.size() > MOST_PAIRS
                                ? "The JSON has " + (pairs.size() - MOST_PAIRS) + " more pairs.\n"
                                : "");
    }

    private String estimates(ModelFit fit) {
        TextTable table = new TextTable("Parameter", "Estimate>", "Std. error>", "OPG s.e.>", "Robust s.e.>", "");
        fit.parameters()
                .forEach((name, estimate) -> table.add(
                        name,
                        Text.digits(estimate.value(), 6),
                        Text.digits(estimate.standardError(), 4),
                        Text.digits(estimate.outerProductError(), 4),
                        Text.digits(estimate.robustError(), 4),
                        remark(estimate.status())));
        StringJoiner memory = new StringJoiner(", ", "Volatility: ", "\n").setEmptyValue("");
        fit.persistence().ifPresent(value -> memory.add("persistence " + Text.decimals(value, 4)));
        fit.halfLife().ifPresent(value -> memory.add("half-life " + Text.decimals(value, 1) + " days"));
        fit.longRunVolatility()
                .ifPresent(value -> memory.add("long-run level " + Text.figure(value)
                        + (result.unit() == Unit.PERCENT ? "%" : "") + " a day"));
        String simulated = fit.simulatedLogLikelihood()
                .map(own -> "That is exact. The estimator's simulation gives " + Text.decimals(own.estimate(), 2)
                        + ", with a Monte Carlo error of "
                        + Text.decimals(own.standardError().orElse(Double.NaN), 2) + "\n")
                .orElse("");
        return heading(fit) + "\n" + table + "\n" + "Log-likelihood " + Text.decimals(fit.logLikelihood(), 2) + ", AIC "
                + Text.decimals(fit.aic(), 2) + ", BIC " + Text.decimals(fit.bic(), 2) + "\n" + joint(fit) + simulated
                + memory;
    }

    private static String joint(ModelFit fit) {
        String inputs =
                fit.measure().map(name -> "the measure " + Text.printable(name)).orElse("its inputs");
        return fit.jointLogLikelihood().isPresent()
                ? "These are of the returns. Jointly with " + inputs + ", the log-likelihood is "
                        + Text.decimals(fit.jointLogLikelihood().getAsDouble(), 2) + "\n"
                : fit.measure().map(name -> "It reads " + inputs + "\n").orElse("");
    }

    private static String remark(ModelFit.Status status) {
        return switch (status) {
            case FREE -> "";
            case ON_BOUND -> "on a bound";
            case BY_RULE -> "set by rule";
            case FIXED -> "fixed";
        };
    }

    private String heading(ModelFit fit) {
        String dates = fit.days()
                .from()
                .map(first -> ", " + first + " to " + Cells.lastDay(fit.days()))
                .orElse("");
        String picked = criterion
                .map(name -> ". Picked by " + name.toUpperCase(Locale.ROOT) + " from "
                        + Text.count(fit.candidates(), "candidate"))
                .orElse("");
        return Text.paragraph(fit.series() + ": " + fit.specification().label() + " on "
                + Text.count(fit.days().count(), "return") + dates
                + (result.unit() == Unit.PERCENT ? "" : ", as " + Cells.unit(result)) + picked
                + (fit.converged() ? "" : ". NOT CONVERGED"));
    }
}
