package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.commands.TextTable;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.support.text.Text;

/** Forecasts as people read them. */
final class ForecastTable {
    private final List<Level> levels;
    private final int horizon;
    private final Optional<Position> position;
    private final Map<String, TextTable> byHeading = new LinkedHashMap<>();
    private final Map<String, TextTable> detailsByHeading = new LinkedHashMap<>();

    ForecastTable(List<Level> levels, int horizon, Optional<Position> position) {
        this.levels = levels;
        this.horizon = horizon;
        this.position = position;
    }

    void add(Plan.Outcome outcome) {
        Input input = outcome.input();
        String heading = input.name() + ": risk over the " + (horizon == 1 ? "day" : horizon + " days") + " after "
                + input.series().label(input.size() - 1);
        TextTable table = byHeading.computeIfAbsent(
                heading,
                unused -> new TextTable(Stream.concat(
                                Stream.of("Model", "Volatility>", "Position", "Tail>", "VaR>", "ES>"),
                                position.stream().flatMap(known -> Stream.of("VaR in money>", "ES in money>")))
                        .toList()));
        PeriodForecast forecast = outcome.own().periods().get(0);
        for (int i = 0; i < levels.size(); i++) {
            Side side = levels.get(i).side();
            Risk risk = forecast.risks().get(i);
            List<String> cells = new ArrayList<>(List.of(
                    i > 0 ? "" : outcome.cell().label(),
                    i > 0 ? "" : Text.digits(forecast.sigma(), 4),
                    RiskOptions.word(side),
                    Text.percent(levels.get(i).alpha()),
                    Text.digits(risk.valueAtRisk(), 4),
                    Text.digits(risk.expectedShortfall(), 4)));
            position.ifPresent(known -> Stream.of(risk.valueAtRisk(), risk.expectedShortfall())
                    .forEach(loss ->
                            cells.add(Text.decimals(known.loss(side, loss), known.amount() < 100_000 ? 2 : 0))));
            table.add(cells);
        }
        addDetails(heading, outcome.cell().label(), forecast.details());
    }

    /** Levels of one side share a row if the same figures are behind them. */
    private void addDetails(String heading, String label, List<List<Detail>> details) {
        record Row(Side side, List<Detail> figures) {}
        Map<Row, List<String>> tails = new LinkedHashMap<>();
        for (int i = 0; i < levels.size(); i++) {
            if (!details.get(i).isEmpty()) {
                tails.computeIfAbsent(new Row(levels.get(i).side(), details.get(i)), unused -> new ArrayList<>())
                        .add(Text.percent(levels.get(i).alpha()));
            }
        }
        String name = label;
        for (Map.Entry<Row, List<String>> row : tails.entrySet()) {
            detailsByHeading
                    .computeIfAbsent(
                            heading,
                            unused -> new TextTable("Model", "Position", "Tail", "Estimates (standard errors)"))
                    .add(
                            name,
                            RiskOptions.word(row.getKey().side()),
                            String.join(" ", row.getValue()),
                            row.getKey().figures().stream()
                                    .map(ForecastTable::words)
                                    .collect(Collectors.joining(", ")));
            name = "";
        }
    }

    private static String words(Detail detail) {
        double estimate = detail.estimate();
        return detail.name() + " "
                + (estimate == Math.rint(estimate) ? Text.decimals(estimate, 0) : Text.digits(estimate, 4))
                + (detail.standardError().isPresent()
                        ? " (" + Text.digits(detail.standardError().getAsDouble(), 3) + ")"
                        : "");
    }

    String render() {
        StringBuilder text = new StringBuilder();
        byHeading.forEach((heading, table) -> {
            text.append(Text.paragraph(heading)).append('\n').append(table).append('\n');
            if (detailsByHeading.containsKey(heading)) {
                text.append(detailsByHeading.get(heading)).append('\n');
            }
        });
        return text
                + Text.paragraph(
                        "VaR is the loss that is exceeded with the tail's probability, and ES is the average loss beyond it. Both are log returns in percent"
                                + position.map(known -> "; the money is for a position worth "
                                                + Text.decimals(known.amount(), 0) + ".")
                                        .orElse("."));
    }
}
