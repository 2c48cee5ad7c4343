package org.quantail.commands.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quantail.api.result.Forecast;
import org.quantail.api.result.Interval;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** The intervals of some forecasts of one series or book. */
final class IntervalTable {
    private IntervalTable() {}

    /** Returns the table and its meaning, with a blank line after; nothing if no forecast has an interval. */
    static String of(List<Forecast> forecasts) {
        Optional<Forecast> first =
                forecasts.stream().filter(one -> one.interval().isPresent()).findFirst();
        if (first.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("Model", "Position", "Tail>", "VaR from>", "to>", "ES from>", "to>");
        for (List<Forecast> levels : Cells.grouped(forecasts, Forecast::specification)) {
            String label = levels.get(0).specification().label();
            for (Forecast one : levels) {
                table.add(row(label, one));
                label = "";
            }
        }
        return Text.paragraph(Text.percent(first.get().interval().orElseThrow().confidence()) + " intervals"
                        + (first.get().amountInterval().isPresent() ? " in money" : "")
                        + ", for the error in the estimates. They take the model to be right.")
                + "\n" + table + "\n";
    }

    private static List<String> row(String label, Forecast one) {
        Stream<String> ends = one.amountInterval()
                .map(money -> ends(money)
                        .mapToObj(loss -> Text.money(loss, one.position().orElseThrow())))
                .or(() -> one.interval().map(interval -> ends(interval).mapToObj(Text::figure)))
                .orElseGet(() -> Stream.of("withheld"));
        return Stream.concat(
                        Stream.of(
                                label,
                                Text.side(one.level().side()),
                                Text.percent(one.level().alpha())),
                        ends)
                .toList();
    }

    private static DoubleStream ends(Interval interval) {
        return DoubleStream.of(
                interval.low().valueAtRisk(),
                interval.high().valueAtRisk(),
                interval.low().expectedShortfall(),
                interval.high().expectedShortfall());
    }
}
