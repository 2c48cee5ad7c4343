package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.Level;
import org.quantail.commands.verdict.Capital;
import picocli.CommandLine.Option;

/** The options that say how forecasts are judged. */
final class JudgeOptions {
    @Option(
            names = "--tests",
            paramLabel = "BACKTEST",
            split = ",",
            hideParamSyntax = true,
            order = 50,
            description = "Backtests, such as kupiec,dq; or none. Default: all.")
    List<String> tests = new ArrayList<>();

    @Option(
            names = "--scores",
            paramLabel = "SCORE",
            split = ",",
            hideParamSyntax = true,
            order = 51,
            description = "Scores, such as lopez,fz0; or none. Default: all. The one that ranks is always added.")
    List<String> scores = new ArrayList<>();

    @Option(
            names = "--rank-by",
            paramLabel = "SCORE",
            order = 52,
            description = "The score that ranks. Default: quantile-loss; fz0 judges ES too.")
    @Nullable
    String ranking;

    @Option(
            names = "--mcs-confidence",
            paramLabel = "P",
            order = 53,
            description = "The confidence of the Model Confidence Set. Default: 0.9.")
    private Double confidence = 0.9;

    @Option(names = "--capital", order = 54, description = "Add the Basel capital charge, and the 10-day ES at 97.5%%.")
    boolean capital;

    @Option(
            names = "--sqrt-time",
            order = 55,
            description = "For --capital, take the one-day figures times the square root of 10.")
    boolean sqrtTime;

    @Option(
            names = "--forecasts",
            paramLabel = "FILE",
            order = 57,
            description = "Write each day's forecasts to this CSV file.")
    @Nullable
    String forecasts;

    @Option(
            names = "--details",
            order = 56,
            description = "Show every model, test and score in the table. JSON and CSV always have them.")
    boolean details;

    boolean namesScores() {
        return !scores.isEmpty() && !scores.equals(List.of("none"));
    }

    double confidence() {
        if (!(confidence >= 0.5 && confidence <= 0.999)) {
            throw new InputException("--mcs-confidence is " + confidence + ", but must be from 0.5 to 0.999.");
        }
        return confidence;
    }

    /** The multiplier comes from the backtest of one-day VaR at 1%. */
    void checkCapital(List<Level> levels, int horizon) {
        if (sqrtTime && !capital) {
            throw new InputException("--sqrt-time is for the capital charge. Add --capital.");
        }
        if (capital && (horizon != 1 || levels.stream().noneMatch(level -> level.alpha() == Capital.VAR_ALPHA))) {
            throw new InputException("--capital takes its multiplier from a backtest of one-day VaR at 1%. "
                    + (horizon == 1 ? "Add 0.01 to --alpha." : "Leave out --horizon."));
        }
    }
}
