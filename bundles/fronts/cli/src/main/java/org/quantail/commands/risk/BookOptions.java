package org.quantail.commands.risk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.quantail.api.InputException;
import org.quantail.support.text.Text;
import picocli.CommandLine.Option;

/** The options that say which columns hold forecasts, and at which levels. */
final class BookOptions {
    private static final double USUAL_ALPHA = 0.01;

    /** As in var_0.05, var 0.99, VaR99, var_97.5, var975 and VaR 1%. A plain var1 or var10 is more likely no level. */
    private static final Pattern LEVEL = Pattern.compile(
            "(?<![\\d.])(0\\.\\d+(?!\\d| ?%)|9\\d(?:[._]?\\d)?(?![\\d.])|\\d\\d?(?:\\.\\d+)?(?= ?%))(?! ?-?d(?:ays?)?\\b)( ?%)?",
            Pattern.CASE_INSENSITIVE);

    @Option(
            names = "--var",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 10,
            description = "Columns of VaR. Several at one level are ranked against each other.")
    List<String> valueAtRisk = new ArrayList<>();

    @Option(
            names = "--es",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 11,
            description = "Columns of ES, one for each --var and at its level.")
    List<String> shortfall = new ArrayList<>();

    @Option(
            names = "--pit",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 12,
            description = "For each model, the forecast probability of a P&L at most as large.")
    List<String> pit = new ArrayList<>();

    @Option(
            names = "--sigma",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 13,
            description = "For each model, the forecast standard deviation.")
    List<String> sigma = new ArrayList<>();

    @Option(
            names = "--ten-day-var",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 14,
            description = "For each model, the 10-day VaR at 99%% that --capital uses.")
    List<String> tenDay = new ArrayList<>();

    @Option(
            names = "--alpha",
            paramLabel = "P",
            split = ",",
            hideParamSyntax = true,
            order = 20,
            description = "The tail probability of each --var in turn. Default: what its name says, as in var99.")
    private List<Double> alphas = new ArrayList<>();

    @Option(
            names = "--side",
            paramLabel = "SIDE",
            split = ",",
            hideParamSyntax = true,
            order = 21,
            description = "long (the default); short if a positive number is a loss; or both.")
    List<RiskOptions.Sides> sides = new ArrayList<>(List.of(RiskOptions.Sides.LONG));

    @Option(
            names = "--horizon",
            paramLabel = "DAYS",
            order = 22,
            description = "The days in each row's period. Default: 1.")
    private Integer horizon = 1;

    int horizon() {
        return Limits.within("--horizon", horizon, 1, RiskOptions.LONGEST_HORIZON);
    }

    /** Checks what can be known before a file is read. */
    void check(List<String> outcomes) {
        if (outcomes.size() != 1 || outcomes.contains("all") || valueAtRisk.isEmpty()) {
            throw new InputException("evaluate needs one column of P&L or returns, and at least one of VaR. Name them,"
                    + " as in --column pnl --var var99.");
        }
        alphas.forEach(RiskOptions::checked);
        if (!alphas.isEmpty() && valueAtRisk.size() % alphas.size() != 0) {
            throw new InputException("--alpha has " + Text.count(alphas.size(), "level") + " for "
                    + Text.count(valueAtRisk.size(), "column") + " of --var. Give one level, or one for each column.");
        }
        if (!shortfall.isEmpty() && shortfall.size() != valueAtRisk.size()) {
            throw new InputException("--es has " + Text.count(shortfall.size(), "column") + ", and --var has "
                    + valueAtRisk.size() + ". Give an ES for each VaR, in the same order.");
        }
    }

    /** Returns the tail probability of each column of VaR, given their names in the file. */
    List<Double> alphas(List<String> names, Consumer<String> warnings) {
        List<Double> found = new ArrayList<>();
        for (String name : names) {
            Optional<Double> named = levelIn(name);
            double alpha = alphas.isEmpty() ? named.orElse(USUAL_ALPHA) : alphas.get(found.size() % alphas.size());
            String taken = "column '" + name + "' is taken as " + Text.percent(alpha) + " VaR";
            if (alphas.isEmpty()) {
                warnings.accept(taken + (named.isPresent() ? ", by its name" : "") + ". If it is not, give --alpha.");
            } else if (named.orElse(alpha) != alpha) {
                warnings.accept(taken + ", as --alpha says, though its name suggests "
                        + Text.percent(named.orElseThrow()) + ".");
            }
            found.add(alpha);
        }
        if (found.stream()
                        .map(alpha -> Collections.frequency(found, alpha))
                        .distinct()
                        .count()
                > 1) {
            throw new InputException("--var has more columns at one level than at another, so they cannot be grouped"
                    + " into models. Evaluate each level in a run of its own.");
        }
        return found;
    }

    private static Optional<Double> levelIn(String name) {
        List<Double> levels = LEVEL.matcher(name)
                .results()
                .map(BookOptions::tail)
                .filter(alpha -> alpha >= RiskOptions.SMALLEST_ALPHA && alpha <= 0.1)
                .distinct()
                .toList();
        return levels.size() == 1 ? Optional.of(levels.get(0)) : Optional.empty();
    }

    private static double tail(MatchResult match) {
        String digits = match.group(1).replaceFirst("^(9\\d)_?(\\d)$", "$1.$2");
        BigDecimal share =
                new BigDecimal(digits).movePointLeft(digits.startsWith("0.") && match.group(2) == null ? 0 : 2);
        return share.min(BigDecimal.ONE.subtract(share)).doubleValue();
    }
}
