package org.quantail.commands.tables;

import org.quantail.api.result.SimulateResult;
import org.quantail.api.result.Statistics;
import org.quantail.api.result.Unit;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Simulated paths, summed up for people to read. */
public record SimulationTable(SimulateResult result) {
    private static final int FEWEST_FOR_TAILS = 20;

    /** Returns the text. */
    public String render() {
        TextTable table = new TextTable(
                "Series", "Model", "Mean>", "SD>", "Ex. kurtosis>", "Worst day>", "Sum: 5%>", "median>", "95%>");
        for (SimulateResult.Paths paths : result.simulations()) {
            Statistics all = paths.statistics();
            table.add(
                    paths.series(),
                    paths.specification().label(),
                    Cells.figure(result, all.mean(), 4),
                    Cells.figure(result, all.standardDeviation(), 4),
                    Text.decimals(all.excessKurtosis(), 2),
                    Cells.figure(result, all.min(), 2),
                    tail(paths, 0.05),
                    Cells.figure(result, paths.sumQuantile(0.5), 2),
                    tail(paths, 0.95));
        }
        SimulateResult.Paths any = result.simulations().get(0);
        return Text.count(any.count(), "path") + " of " + Text.count(any.returns(0).length, "day") + ", "
                + (result.unit() == Unit.PERCENT ? "in percent log returns" : "of " + Cells.unit(result))
                + ". --format csv gives every day.\n\n" + table;
    }

    private String tail(SimulateResult.Paths paths, double share) {
        return paths.count() < FEWEST_FOR_TAILS ? "-" : Cells.figure(result, paths.sumQuantile(share), 2);
    }
}
