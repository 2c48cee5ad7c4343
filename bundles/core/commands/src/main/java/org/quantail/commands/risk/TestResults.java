package org.quantail.commands.risk;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TestResult;
import org.quantail.commands.Fields;
import org.quantail.commands.Text;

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

    /** Returns the same fields, made only when they are read: stored, they would be most of a large run's memory. */
    static Map<String, @Nullable Object> view(Map<String, TestResult> results) {
        return new AbstractMap<>() {
            @Override
            public Set<Map.Entry<String, @Nullable Object>> entrySet() {
                return Collections.unmodifiableSet(fields(results).toMap().entrySet());
            }
        };
    }

    static String pValue(double p) {
        return p < 0.001 ? "<0.001" : Text.decimals(p, 3);
    }
}
