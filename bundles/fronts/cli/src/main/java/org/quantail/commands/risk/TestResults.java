package org.quantail.commands.risk;

import java.util.Map;
import org.quantail.api.backtest.TestResult;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** Tests as JSON and tables show them. */
final class TestResults {
    private TestResults() {}

    static Fields fields(Map<String, TestResult> results) {
        Fields all = new Fields();
        results.forEach((id, result) -> {
            Fields fields = new Fields()
                    .put("statistic", result.statistic())
                    .put("p_value", result.pValue())
                    .put("rejected", result.reason().isPresent() ? null : result.rejected());
            result.details().forEach(fields::put);
            result.reason().ifPresent(reason -> fields.put("reason", reason));
            all.put(id, fields);
        });
        return all;
    }

    static String pValue(double p) {
        return p < 0.001 ? "<0.001" : Text.decimals(p, 3);
    }
}
