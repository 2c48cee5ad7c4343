package org.quantail.commands.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.support.text.Text;

/**
 * How a run is judged.
 *
 * @param levels the tails that every model forecast
 * @param score the score that ranks
 * @param coverageTests the tests that decide whether VaR is exceeded as often as it should be
 * @param independenceTests the tests that decide whether the exceedances are independent
 * @param confidence of the Model Confidence Set
 * @param seed for the bootstrap
 */
public record Rules(
        List<Level> levels,
        String score,
        List<String> coverageTests,
        List<String> independenceTests,
        double confidence,
        long seed) {
    /** Returns "long" or "short". */
    public static String word(Side side) {
        return side.name().toLowerCase(Locale.ROOT);
    }

    /** Returns "long 1%". */
    static String label(Level level) {
        return word(level.side()) + " " + Text.percent(level.alpha());
    }

    /** Returns what a model must pass, in words. */
    String criteria() {
        return independenceTests.isEmpty()
                ? "coverage"
                : coverageTests.isEmpty() ? "independence" : "coverage and independence";
    }

    /** Returns the lowest p-value of a member of the confidence set. In binary, 1 − 0.95 is a little above 0.05. */
    double threshold() {
        return BigDecimal.ONE.subtract(BigDecimal.valueOf(confidence)).doubleValue();
    }
}
