package org.quantail.commands.tables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Result;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Tests of returns or residuals, with the meaning of each rejection. */
final class DiagnosticsTable {
    private DiagnosticsTable() {}

    /** Returns the table after a blank line; nothing if there are no tests. */
    static String of(Map<String, TestResult> tests, Result result) {
        return of(tests, List.of(), result);
    }

    /** Returns the same, with no flag on the tests that a correct model would fail too. */
    static String of(Map<String, TestResult> tests, List<String> inapplicable, Result result) {
        Predicate<String> flagged =
                id -> Objects.requireNonNull(tests.get(id)).rejected() && !inapplicable.contains(id);
        TextTable table = new TextTable("Test", "Statistic>", "p-value>", "");
        tests.forEach((id, test) -> table.add(
                id,
                Text.digits(test.statistic().orElse(Double.NaN), 5),
                Cells.pValue(test.bestPValue().orElse(Double.NaN)),
                test.reason()
                        .orElse((flagged.test(id)
                                        ? "* " + result.testSummaries().get(id)
                                        : inapplicable.contains(id) ? "Does not apply to this model" : "")
                                + otherPValues(test))));
        return tests.isEmpty()
                ? ""
                : "\n" + table + (tests.keySet().stream().anyMatch(flagged) ? "* Significant at 5%.\n" : "");
    }

    private static String otherPValues(TestResult test) {
        return test.details().get("p_robust") instanceof Double robust
                ? " (robust p " + Cells.pValue(robust) + ")"
                : "";
    }
}
