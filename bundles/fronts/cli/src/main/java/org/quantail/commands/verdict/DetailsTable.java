package org.quantail.commands.verdict;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.risk.Level;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Every test and score of one model, with a column for each level. */
final class DetailsTable {
    private final Verdict verdict;
    private final int model;
    private final List<Level> levels;
    private final TextTable table;

    private DetailsTable(Verdict verdict, int model) {
        this.verdict = verdict;
        this.model = model;
        this.levels = verdict.rules().levels();
        this.table = new TextTable(Stream.concat(
                        Stream.of(verdict.title(model)), levels.stream().map(level -> Rules.label(level) + ">"))
                .toList());
    }

    /** Returns the table. Without {@code allScores}, it has only the score that ranks. */
    static TextTable of(Verdict verdict, int model, Unit unit, boolean allScores) {
        return new DetailsTable(verdict, model).fill(unit, allScores);
    }

    private TextTable fill(Unit unit, boolean allScores) {
        Rules rules = verdict.rules();
        line("Exceedances", i -> String.valueOf(at(i).exceedances()));
        line("Expected", i -> verdict.trial().expected(levels.get(i).alpha()));
        line("Average VaR", i -> unit.show(levels.get(i).side(), at(i).average().valueAtRisk()));
        line("Average ES", i -> unit.show(levels.get(i).side(), at(i).average().expectedShortfall()));
        for (String id : at(0).tests().keySet()) {
            line(id, i -> cell(at(i).tests(), id));
        }
        at(0).scores().keySet().stream()
                .filter(id -> allScores || id.equals(rules.score()))
                .forEach(id -> line(id, i -> Text.digits(at(i).score(id), 4)));
        if (verdict.models().size() > 1) {
            line(
                    "Rank",
                    i -> verdict.place(model, i).rank().map(String::valueOf).orElse("-"));
            line("Against the best", i -> pValue(verdict.place(model, i).pValueAgainstBest()));
            line("Confidence set", i -> {
                Contest.Place place = verdict.place(model, i);
                return place.inSet(rules).map(in -> in ? "in, " : "out, ").orElse("") + pValue(place.setPValue());
            });
        }
        return table;
    }

    private Assessment.AtLevel at(int level) {
        return verdict.at(model, level);
    }

    private void line(String title, IntFunction<String> cell) {
        table.add(Stream.concat(
                        Stream.of("  " + title),
                        IntStream.range(0, levels.size()).mapToObj(cell))
                .toList());
    }

    private static String cell(Map<String, TestResult> tests, String id) {
        TestResult result = Objects.requireNonNull(tests.get(id));
        return (result.rejected() ? "* " : "")
                + result.grade().orElse(pValue(result.bestPValue().orElse(Double.NaN)));
    }

    private static String pValue(double p) {
        return Double.isNaN(p) ? "-" : p < 0.001 ? "p<0.001" : "p=" + Text.decimals(p, 3);
    }
}
