package org.quantail.service.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.api.result.Specification;
import org.quantail.api.risk.Level;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.service.host.Recording;
import org.quantail.service.plan.Candidate;
import org.quantail.service.plan.Plan;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.text.Text;

/** The lowest and highest VaR among the members of each combined row, day by day, for a run that is kept. */
final class MembersFile {
    private final Optional<CsvWriter> csv;

    MembersFile(Recording recording, List<Candidate> grid) {
        csv = grid.stream().allMatch(row -> row.combined() == null)
                ? Optional.empty()
                : recording
                        .file("members.csv")
                        .map(CsvOutput::writer)
                        .map(rows -> rows.writeRecord(
                                "date",
                                "series",
                                "mean",
                                "model",
                                "dist",
                                "correlation",
                                "method",
                                "alpha",
                                "side",
                                "lowest_var",
                                "highest_var"));
    }

    void write(Plan.Outcome outcome) {
        if (csv.isEmpty() || outcome.members().isEmpty()) {
            return;
        }
        Specification names = outcome.cell().specification();
        Map<Integer, List<PeriodForecast>> byDay = outcome.members().orElseThrow().outcomes().stream()
                .flatMap(member -> member.own().periods().stream())
                .collect(Collectors.groupingBy(PeriodForecast::day, TreeMap::new, Collectors.toList()));
        for (Level level : outcome.job().levels()) {
            int index = outcome.job().levels().indexOf(level);
            byDay.forEach((day, members) -> {
                DoubleSummaryStatistics spread = members.stream()
                        .mapToDouble(period -> period.risks().get(index).valueAtRisk())
                        .summaryStatistics();
                csv.get()
                        .writeRecord(Stream.of(
                                        CsvOutput.date(outcome.input().series().dates(), day),
                                        outcome.input().name(),
                                        "",
                                        names.model().orElseThrow(),
                                        "",
                                        names.correlation().orElse(""),
                                        names.method().orElse(""),
                                        level.alpha(),
                                        Text.side(level.side()),
                                        spread.getMin(),
                                        spread.getMax())
                                .map(CsvOutput::cell)
                                .toList());
            });
        }
    }

    void finish() {
        csv.ifPresent(CsvOutput::flush);
    }
}
