package org.quantail.commands.tables;

import java.util.stream.Collectors;
import org.quantail.api.result.DescribeResult;
import org.quantail.api.result.Statistics;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** What was read, as people read it. */
public record DescriptionTable(DescribeResult result) {
    /** Returns the text. */
    public String render() {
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
        for (DescribeResult.Description one : result.descriptions()) {
            Statistics statistics = one.statistics();
            table.add(
                    one.series(),
                    one.column(),
                    Text.decimals(one.days().count(), 0),
                    one.days().from().map(String::valueOf).orElse("-"),
                    one.days().to().map(String::valueOf).orElse("-"),
                    Cells.figure(result, statistics.mean(), 4),
                    Cells.figure(result, statistics.standardDeviation(), 4),
                    Text.decimals(statistics.skewness(), 2),
                    Text.decimals(statistics.excessKurtosis(), 2),
                    Cells.figure(result, statistics.min(), 2),
                    Cells.figure(result, statistics.max(), 2));
        }
        return table + "\nReturns are daily " + Cells.unit(result) + ".\n"
                + result.sources().stream().map(Text::paragraph).collect(Collectors.joining()) + tests();
    }

    private String tests() {
        DescribeResult.Description first = result.descriptions().get(0);
        if (result.descriptions().size() == 1) {
            return Text.paragraph(first.reading()) + DiagnosticsTable.of(first.tests(), result);
        }
        return first.tests().isEmpty() ? "" : "For the tests, describe one series, or add --format csv or json.\n";
    }
}
