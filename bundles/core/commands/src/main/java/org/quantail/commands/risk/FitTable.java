package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantail.api.model.Parameter;
import org.quantail.commands.Text;
import org.quantail.commands.TextTable;
import org.quantail.commands.risk.FitCommand.Fitted;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.StandardErrors;

/** Fits as people read them: a comparison first if there are several, then each one's estimates. */
final class FitTable {
    private static final int MOST_SHOWN_IN_FULL = 4;

    private FitTable() {}

    static String render(List<Fitted> fits) {
        Map<String, List<Fitted>> bySeries = new LinkedHashMap<>();
        fits.forEach(fitted -> bySeries.computeIfAbsent(fitted.input().name(), name -> new ArrayList<>())
                .add(fitted));
        return bySeries.values().stream().map(FitTable::series).collect(Collectors.joining("\n"));
    }

    private static String series(List<Fitted> fits) {
        List<Fitted> ranked = fits.stream()
                .sorted(Comparator.comparingDouble(fitted -> fitted.fit().aic()))
                .toList();
        if (ranked.size() == 1) {
            return estimates(ranked.get(0));
        }
        return comparison(ranked) + "\n"
                + (ranked.size() <= MOST_SHOWN_IN_FULL
                        ? ranked.stream().map(FitTable::estimates).collect(Collectors.joining("\n"))
                        : estimates(ranked.get(0))
                                + "\nFor the estimates of every model, add --format csv or --format json.\n");
    }

    private static String comparison(List<Fitted> ranked) {
        Fitted byBic = Collections.min(
                ranked, Comparator.comparingDouble(fitted -> fitted.fit().bic()));
        String byAic = ranked.get(0).cell().label();
        String winners = byBic.cell().label().equals(byAic)
                ? byAic + " fits best by AIC and by BIC."
                : byAic + " fits best by AIC, and " + byBic.cell().label() + " by BIC.";
        TextTable table = new TextTable("Model", "Parameters>", "Log-likelihood>", "AIC>", "BIC>", "Persistence>", "");
        for (Fitted fitted : ranked) {
            Fit fit = fitted.fit();
            table.add(
                    fitted.cell().label(),
                    String.valueOf(fit.spec().estimatedCount()),
                    Text.decimals(fit.logLikelihood(), 2),
                    Text.decimals(fit.aic(), 2),
                    Text.decimals(fit.bic(), 2),
                    Text.decimals(fitted.persistence().orElse(Double.NaN), 4),
                    fit.estimate().converged() ? "" : "NOT CONVERGED");
        }
        return Text.paragraph(ranked.get(0).input().name() + ": " + winners) + "\n" + table;
    }

    private static String estimates(Fitted fitted) {
        Fit fit = fitted.fit();
        TextTable table = new TextTable("Parameter", "Estimate>", "Std. error>", "OPG s.e.>", "Robust s.e.>", "");
        for (Parameter parameter : fit.spec().parameters()) {
            String name = parameter.name();
            StandardErrors errors = fit.standardErrors().getOrDefault(name, StandardErrors.NONE);
            String remark = !fit.spec().estimates(parameter)
                    ? "fixed"
                    : fit.estimate().onBound().contains(name) ? "on a bound" : "";
            table.add(
                    name,
                    Text.digits(fit.estimate().values().get(name), 6),
                    Text.digits(errors.hessian(), 4),
                    Text.digits(errors.outerProduct(), 4),
                    Text.digits(errors.robust(), 4),
                    remark);
        }
        Input input = fitted.input();
        String persistence = fitted.persistence().isPresent()
                ? ", persistence " + Text.decimals(fitted.persistence().getAsDouble(), 4)
                : "";
        return Text.paragraph(
                        input.name() + ": " + fitted.cell().label() + " on " + input.span(0, input.size(), "return")
                                + (fit.estimate().converged() ? "" : ". NOT CONVERGED"))
                + "\n" + table + "\n"
                + "Log-likelihood " + Text.decimals(fit.logLikelihood(), 2) + ", AIC " + Text.decimals(fit.aic(), 2)
                + ", BIC " + Text.decimals(fit.bic(), 2) + persistence + "\n";
    }
}
