package org.quantail.commands.tables;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Assessment;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Verdict;
import org.quantail.api.risk.Level;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** Every test and score of one model, with a column for each level. */
final class DetailsTable {
    private final Verdict verdict;
    private final RankedModel model;
    private final List<Level> levels;
    private final TextTable table;

    private DetailsTable(Verdict verdict, RankedModel model) {
        this.verdict = verdict;
        this.model = model;
        this.levels = verdict.criteria().levels();
        this.table = new TextTable(Stream.concat(
                        Stream.of(Cells.title(model)), levels.stream().map(level -> Text.level(level) + ">"))
                .toList());
    }

    /** Returns the table. Without {@code allScores}, it has only the score that ranks. */
    static TextTable of(Verdict verdict, RankedModel model, Losses losses, boolean allScores) {
        return new DetailsTable(verdict, model).fill(losses, allScores);
    }

    private TextTable fill(Losses losses, boolean allScores) {
        Assessment first = model.at(levels.get(0));
        figures("Exceedances", at -> String.valueOf(at.exceedances()));
        figures("Expected", at -> Text.expected(at.expectedExceedances()));
        figures("Average VaR", at -> losses.show(Losses.average(at).valueAtRisk()));
        figures("Average ES", at -> losses.show(Losses.average(at).expectedShortfall()));
        for (String id : first.tests().keySet()) {
            figures(id, at -> cell(Objects.requireNonNull(at.tests().get(id))));
        }
        first.scores().keySet().stream()
                .filter(id -> allScores || id.equals(verdict.criteria().score()))
                .forEach(id -> figures(id, at -> Text.digits(at.scores().getOrDefault(id, Double.NaN), 4)));
        if (verdict.models().size() > 1) {
            places("Rank", Cells::rank);
            places("Against the best", place -> pValue(place.pValueAgainstBest()));
            places(
                    "Confidence set",
                    place -> place.inConfidenceSet()
                                    .map(in -> in ? "in, " : "out, ")
                                    .orElse("")
                            + pValue(place.confidenceSetPValue()));
        }
        return table;
    }

    private void figures(String title, Function<Assessment, String> cell) {
        line(title, level -> cell.apply(model.at(level)));
    }

    private void places(String title, Function<RankedModel, String> cell) {
        line(
                title,
                level -> verdict.at(level).models().stream()
                        .filter(other -> other.specification().equals(model.specification()))
                        .findFirst()
                        .map(cell)
                        .orElseThrow());
    }

    private void line(String title, Function<Level, String> cell) {
        table.add(Stream.concat(Stream.of("  " + title), levels.stream().map(cell))
                .toList());
    }

    private static String cell(TestResult result) {
        return (result.rejected() ? "* " : "")
                + result.grade().orElse(pValue(result.bestPValue().orElse(Double.NaN)));
    }

    private static String pValue(double p) {
        return Double.isNaN(p) ? "-" : p < 0.001 ? "p<0.001" : "p=" + Text.decimals(p, 3);
    }
}
