package org.quantail.service.evaluate;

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

/** The tail probabilities of columns of VaR: those that were given, or else what the columns' names say. */
record ColumnLevels(List<Double> alphas) {
    private static final double SMALLEST_ALPHA = 1e-6;
    private static final double USUAL_ALPHA = 0.01;

    /** As in var_0.05, var 0.99, VaR99, var_97.5, var975 and VaR 1%. A plain var1 or var10 is more likely no level. */
    private static final Pattern LEVEL = Pattern.compile(
            "(?<![\\d.])(0\\.\\d+(?!\\d| ?%)|9\\d(?:[._]?\\d)?(?![\\d.])|\\d\\d?(?:\\.\\d+)?(?= ?%))(?! ?-?d(?:ays?)?\\b)( ?%)?",
            Pattern.CASE_INSENSITIVE);

    /** Returns the tail probability of each column of VaR, given their names in the file. */
    List<Double> of(List<String> names, Consumer<String> warnings) {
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
                .map(ColumnLevels::tail)
                .filter(alpha -> alpha >= SMALLEST_ALPHA && alpha <= 0.1)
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
