package org.quantail.commands.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quantail.api.backtest.TestResult;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.engine.work.Workers;
import org.quantail.series.ReturnSeries;
import org.quantail.series.Summary;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Says what was read from a file. */
@CommandLine.Command(
        name = "describe",
        description = "Show what was read from a file, with summary statistics and tests of its returns.",
        footer = {"  quantail describe prices.csv", "  quantail describe stocks.csv --column all --from 2020-01-01"})
final class DescribeCommand implements Command {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    @CommandLine.Mixin
    private DataOptions data;

    @CommandLine.Mixin
    private DiagnosticOptions tests;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Findings findings = new Findings(invocation);
        TextTable table = new TextTable(
                "Series",
                "Column",
                "Returns>",
                "From",
                "To",
                "Mean>",
                "SD>",
                "Skewness>",
                "Ex. kurtosis>",
                "Min>",
                "Max>");
        Diagnostics diagnostics = tests.resolve(invocation.lease());
        InputReader reader = new InputReader(invocation, data, findings);
        List<Input> inputs = reader.read(files);
        List<Map<String, TestResult>> results = test(inputs, diagnostics, invocation, findings);
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            ReturnSeries series = input.series();
            Summary summary = Summary.of(series.returns());
            Optional<LocalDate> from = series.date(0);
            Optional<LocalDate> to = series.date(series.size() - 1);
            findings.add(Combination.NONE
                    .fields(input.name())
                    .put("column", series.column())
                    .put("n", series.size())
                    .put("from", from)
                    .put("to", to)
                    .put(
                            "statistics",
                            new Fields()
                                    .put("mean", summary.mean())
                                    .put("sd", summary.standardDeviation())
                                    .put("skewness", summary.skewness())
                                    .put("excess_kurtosis", summary.excessKurtosis())
                                    .put("min", summary.min())
                                    .put("max", summary.max()))
                    .put("tests", TestResults.fields(results.get(i))));
            table.add(
                    input.name(),
                    series.column(),
                    Text.decimals(series.size(), 0),
                    from.map(String::valueOf).orElse("-"),
                    to.map(String::valueOf).orElse("-"),
                    Text.decimals(summary.mean(), 4),
                    Text.decimals(summary.standardDeviation(), 4),
                    Text.decimals(summary.skewness(), 2),
                    Text.decimals(summary.excessKurtosis(), 2),
                    Text.decimals(summary.min(), 2),
                    Text.decimals(summary.max(), 2));
        }
        return findings.report(() -> table + "\nReturns are daily log returns, in percent.\n"
                + reader.sources().stream().map(Text::paragraph).collect(Collectors.joining())
                + (inputs.size() == 1
                        ? Text.paragraph(inputs.get(0).series().reading()) + diagnostics.table(results.get(0))
                        : results.get(0).isEmpty()
                                ? ""
                                : "For the tests, describe one series, or add --format csv or json.\n"));
    }

    private static List<Map<String, TestResult>> test(
            List<Input> inputs, Diagnostics diagnostics, Invocation invocation, Findings findings) {
        try (Workers workers = new Workers(
                Runtime.getRuntime().availableProcessors(),
                invocation.settings().seconds("plugin.timeout"))) {
            Panel panel = new Panel(workers, findings);
            List<Supplier<Map<String, TestResult>>> pending = inputs.stream()
                    .map(input -> diagnostics.start(
                            panel,
                            "returns",
                            test -> test.ofReturns(input.series().returns().clone())))
                    .toList();
            return pending.stream().map(Supplier::get).toList();
        }
    }
}
