package org.quantail.commands.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.catalog.Resolved;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/**
 * The diagnostics of a run.
 *
 * @param named whether the user asked for them, so that one that does not apply is an error
 */
record Diagnostics(List<Resolved<Diagnostic>> plugins, boolean named) {
    /** Starts the tests, and returns what waits for the results of those that apply. */
    Supplier<Map<String, TestResult>> start(
            Panel panel, String subject, Function<Diagnostic, Optional<TestResult>> test) {
        Supplier<Map<String, Optional<TestResult>>> all =
                panel.start(plugins, test, message -> Optional.of(TestResult.unavailable(message)));
        return () -> {
            Map<String, TestResult> results = new LinkedHashMap<>();
            all.get().forEach((id, result) -> {
                if (result.isEmpty() && named) {
                    throw new InputException(
                            "the diagnostic " + id + " is not a test of " + subject + ". Leave it out of --tests.");
                }
                result.ifPresent(found -> results.put(id, found));
            });
            return results;
        };
    }

    /** Returns a table that explains each rejection, after a blank line; nothing if there are no results. */
    String table(Map<String, TestResult> results) {
        TextTable table = new TextTable("Test", "Statistic>", "p-value>", "");
        for (Resolved<Diagnostic> plugin : plugins) {
            TestResult result = results.get(plugin.label());
            if (result != null) {
                table.add(
                        plugin.label(),
                        Text.digits(result.statistic().orElse(Double.NaN), 5),
                        TestResults.pValue(result.bestPValue().orElse(Double.NaN)),
                        result.reason()
                                .orElse((result.rejected()
                                                ? "* " + plugin.plugin().summary()
                                                : "")
                                        + otherPValues(result)));
            }
        }
        return results.isEmpty()
                ? ""
                : "\n" + table
                        + (results.values().stream().anyMatch(TestResult::rejected) ? "* Significant at 5%.\n" : "");
    }

    private static String otherPValues(TestResult result) {
        return result.details().get("p_robust") instanceof Double robust
                ? " (robust p " + TestResults.pValue(robust) + ")"
                : "";
    }
}
