package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.DayRange;
import org.quantail.api.result.DescribeResult;
import org.quantail.api.result.Statistics;
import org.quantail.series.ReturnSeries;
import org.quantail.series.Summary;
import org.quantail.service.input.Input;
import org.quantail.service.input.InputReader;
import org.quantail.service.run.CommonResult;
import org.quantail.service.run.PluginCalls;
import org.quantail.service.run.ResultBuilder;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;

/** Says what was read from a request's data. */
public final class Describing {
    private record Described(
            String series,
            String column,
            DayRange days,
            String reading,
            Statistics statistics,
            Map<String, TestResult> tests)
            implements DescribeResult.Description {
        Fields fields() {
            return Fields.of(series, ResultBuilder.NO_MODEL)
                    .put("column", column)
                    .put("n", days.count())
                    .put("from", days.from())
                    .put("to", days.to())
                    .put(
                            "statistics",
                            new Fields()
                                    .put("mean", statistics.mean())
                                    .put("sd", statistics.standardDeviation())
                                    .put("skewness", statistics.skewness())
                                    .put("excess_kurtosis", statistics.excessKurtosis())
                                    .put("min", statistics.min())
                                    .put("max", statistics.max()))
                    .put("tests", Fields.of(tests));
        }
    }

    private record Descriptions(
            ResultBuilder.Common common,
            List<DescribeResult.Description> descriptions,
            List<String> sources,
            Map<String, String> testSummaries)
            implements DescribeResult, CommonResult {}

    private Describing() {}

    /** Does the work. */
    public static DescribeResult run(Run run) {
        Diagnostics diagnostics = Diagnostics.of(run);
        InputReader reader = new InputReader(run);
        List<Input> inputs = reader.read();
        List<Supplier<Map<String, TestResult>>> tests = inputs.stream()
                .map(input -> diagnostics.start(
                        run,
                        "returns",
                        test -> test.ofReturns(input.series().returns().clone())))
                .toList();
        List<Described> described = new ArrayList<>();
        for (Input input : inputs) {
            ReturnSeries series = input.series();
            described.add(new Described(
                    input.name(),
                    series.column(),
                    input.days(),
                    series.reading(),
                    statistics(series.returns()),
                    tests.get(described.size()).get()));
        }
        described.forEach(one -> run.results().add(one.fields()));
        return new Descriptions(
                run.results().finish(),
                List.copyOf(described),
                List.copyOf(reader.sources()),
                PluginCalls.summaries(diagnostics.plugins()));
    }

    static Statistics statistics(double[] returns) {
        Summary summary = Summary.of(returns);
        return new Statistics(
                summary.mean(),
                summary.standardDeviation(),
                summary.skewness(),
                summary.excessKurtosis(),
                summary.min(),
                summary.max());
    }
}
