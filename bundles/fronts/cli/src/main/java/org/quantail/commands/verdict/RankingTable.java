package org.quantail.commands.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantail.api.risk.Level;
import org.quantail.commands.TextTable;
import org.quantail.support.text.Text;

/** The models of one series side by side: a line for each level, and a line for each model. */
record RankingTable(Verdict verdict, Unit unit) {
    /** More columns of exceedances than this would not fit a screen. */
    private static final int MOST_LEVELS = 6;

    private List<Level> levels() {
        return verdict.rules().levels();
    }

    boolean showsExceedances() {
        return levels().size() <= MOST_LEVELS;
    }

    TextTable byLevel() {
        TextTable table =
                new TextTable("Level", "Best that passes", "Its avg. VaR>", "Best score", "Pass>", "Confidence set>");
        for (int i = 0; i < levels().size(); i++) {
            int position = i;
            Level level = levels().get(i);
            Answer answer = verdict.answer(i);
            table.add(
                    Rules.label(level),
                    choice(answer),
                    answer.choice().map(model -> averageVar(model, position)).orElse("-"),
                    answer.best().map(verdict::label).orElse("-"),
                    passing(answer),
                    inSet(answer));
        }
        return table;
    }

    static String choice(Answer answer) {
        return answer.choice()
                .map(model ->
                        answer.verdict().label(model) + (answer.inSet(model).orElse(true) ? "" : " (not in set)"))
                .orElse(answer.isTested() && answer.passing().isEmpty() ? "(none passes)" : "-");
    }

    static String passing(Answer answer) {
        return answer.isTested()
                ? answer.passing().size() + "/" + answer.verdict().models().size()
                : "-";
    }

    static String inSet(Answer answer) {
        return answer.contest().untested() == null
                ? answer.confidenceSet().size() + "/"
                        + answer.contest().ranked().size()
                : "-";
    }

    TextTable byModel(List<Integer> models) {
        List<String> top = new ArrayList<>(List.of(">", "", "Excess>", "DM>", "MCS>", "Tests>"));
        List<String> headings = new ArrayList<>(List.of("", "Model", "error", "p", "p", "passed"));
        if (showsExceedances()) {
            for (Level level : levels()) {
                top.add(Rules.label(level));
                headings.add("(" + verdict.trial().expected(level.alpha()) + ")");
            }
        } else {
            top.add("Levels>");
            headings.add("passed");
        }
        top.add("VaR " + Text.percent(levels().get(0).alpha()) + ">");
        headings.add(Rules.word(levels().get(0).side()));
        TextTable table = new TextTable(top).add(headings);
        int digits = models.stream()
                .flatMap(model -> verdict.models().get(model).levels().stream())
                .mapToInt(at -> String.valueOf(at.exceedances()).length())
                .max()
                .orElse(1);
        models.forEach(model -> table.add(line(model, digits)));
        return table;
    }

    private List<String> line(int model, int digits) {
        Assessment assessment = verdict.models().get(model);
        Contest.Place place = verdict.place(model);
        List<String> cells = new ArrayList<>(List.of(
                place.rank().map(String::valueOf).orElse("-"),
                verdict.title(model),
                verdict.excess(model),
                shortP(place.pValueAgainstBest()),
                (place.inSet(verdict.rules()).orElse(false) ? "+" : "") + shortP(place.setPValue()),
                assessment.testsPassed().text()));
        if (showsExceedances()) {
            assessment.levels().forEach(at -> cells.add(exceedances(at, digits)));
        } else {
            cells.add(assessment.levelsPassed(verdict.rules()).text());
        }
        cells.add(averageVar(model, 0));
        return cells;
    }

    private static String shortP(double p) {
        return p < 0.005 ? "<.01" : Text.decimals(p, 2);
    }

    private String exceedances(Assessment.AtLevel at, int digits) {
        String count = String.valueOf(at.exceedances());
        String grades = at.grades().stream()
                .filter(grade -> !grade.isEmpty())
                .map(grade -> grade.substring(0, 1).toUpperCase(Locale.ROOT))
                .collect(Collectors.joining());
        return " ".repeat(digits - count.length()) + count + " " + grades + (grades.isEmpty() ? "" : " ")
                + mark("c", at.passes(verdict.rules().coverageTests()))
                + mark("i", at.passes(verdict.rules().independenceTests()));
    }

    private static String mark(String letter, Optional<Boolean> passes) {
        return passes.orElse(true) ? "" : letter;
    }

    private String averageVar(int model, int level) {
        return unit.show(
                levels().get(level).side(), verdict.at(model, level).average().valueAtRisk());
    }

    /** Returns every score that was computed, with the models of each level together. */
    TextTable scores(List<Integer> models) {
        List<String> headings = new ArrayList<>(List.of("Level", "Model"));
        verdict.at(0, 0).scores().keySet().forEach(id -> headings.add(id + ">"));
        TextTable table = new TextTable(headings);
        for (int level = 0; level < levels().size(); level++) {
            for (int model : models) {
                List<String> cells = new ArrayList<>(
                        List.of(model == models.get(0) ? Rules.label(levels().get(level)) : "", verdict.label(model)));
                verdict.at(model, level).scores().values().forEach(score -> cells.add(Text.digits(score, 4)));
                table.add(cells);
            }
        }
        return table;
    }

    /** Returns the Basel charge of each model that has one, or nothing. */
    String capital(List<Integer> models) {
        TextTable table = new TextTable(
                "Capital", "Side", "Charge>", "10-day VaR>", "60-day mean>", "Multiplier>", "10-day ES 97.5%>");
        List<String> notes = new ArrayList<>();
        for (int model : models) {
            for (int i = 0; i < levels().size(); i++) {
                Level level = levels().get(i);
                verdict.at(model, i).capital().ifPresent(given -> {
                    Capital capital = given.in(unit.conversion(level.side()));
                    table.add(
                            verdict.label(model),
                            Rules.word(level.side()),
                            unit.write(capital.charge()),
                            unit.write(capital.latest().valueAtRisk()),
                            unit.write(capital.mean().valueAtRisk()),
                            Text.decimals(capital.multiplier(), 2),
                            unit.write(capital.latest().expectedShortfall()));
                    notes.add(capital.explanation());
                });
            }
        }
        return notes.isEmpty() ? "" : table + Text.paragraph(notes.get(0)) + "\n";
    }
}
