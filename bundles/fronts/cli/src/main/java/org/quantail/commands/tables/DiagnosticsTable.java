package org.quantail.commands.tables;

import java.util.Map;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Result;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Tests of returns or residuals, with the meaning of each rejection. */
final class DiagnosticsTable {
    private DiagnosticsTable() {}

    /** Returns the table after a blank line; nothing if there are no tests. */
    static String of(Map<String, TestResult> tests, Result result) {
        TextTable table = new TextTable("Test", "Statistic>", "p-value>", "");
        tests.forEach((id, test) -> table.add(
                id,
                Text.digits(test.statistic().orElse(Double.NaN), 5),
                Cells.pValue(test.bestPValue().orElse(Double.NaN)),
                test.reason()
                        .orElse((test.rejected() ? "* " + result.testSummaries().get(id) : "") + otherPValues(test))));
        return tests.isEmpty()
                ? ""
                : "\n" + table
                        + (tests.values().stream().anyMatch(TestResult::rejected) ? "* Significant at 5%.\n" : "");
    }

    private static String otherPValues(TestResult test) {
        return test.details().get("p_robust") instanceof Double robust
                ? " (robust p " + Cells.pValue(robust) + ")"
                : "";
    }
}
