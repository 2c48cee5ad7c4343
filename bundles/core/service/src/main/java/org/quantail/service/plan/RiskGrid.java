package org.quantail.service.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.combination.Combination;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.ForecastRequest;
import org.quantail.api.service.RequestOption;
import org.quantail.engine.forecast.Refit;
import org.quantail.service.run.Run;
import org.quantail.support.platform.Settings;

/** All the rows that a forecast or a backtest asks for: its models, the standing forecast, and their combinations. */
public final class RiskGrid {
    private RiskGrid() {}

    /** Tells whether a request names no row, so that the setting {@code backtest.grid} may. */
    public static boolean namesNone(Run run) {
        return Stream.of("model", "dist", "method").noneMatch(run.request()::has) && !JointGrid.isNamed(run);
    }

    /** Returns the rows. If {@code configured}, they are those of the settings. */
    public static List<Candidate> of(Run run, boolean configured) {
        Grid grid = new Grid(run);
        return withCombinations(
                run,
                configured ? grid.configured() : JointGrid.isNamed(run) ? new JointGrid(run).rows() : grid.named());
    }

    /** Returns some rows, followed by the combinations of them that the request names. */
    public static List<Candidate> withCombinations(Run run, List<Candidate> rows) {
        List<Candidate> members =
                rows.stream().filter(row -> row.combined() == null).toList();
        if (run.request().has("combine") && members.size() < 2) {
            throw new InputException(
                    "--combine needs at least two models other than auto. Name more with --model, --dist or --method.");
        }
        return Stream.concat(
                        rows.stream(),
                        run.texts("combine").stream()
                                .map(String::strip)
                                .distinct()
                                .map(name -> Combined.of(run.lease().resolve(Combination.class, name), members)))
                .toList();
    }

    /** Returns the options with which {@code forecast} repeats a row of a backtest that began with some refit. */
    public static String forecastOptions(BacktestRequest backtest, Candidate row, Refit first, Settings settings) {
        ForecastRequest request = ForecastRequest.following(backtest, row.specification());
        if (!backtest.has("window") && !backtest.has("in-sample")) {
            // A short series was tested on less than the usual window.
            request = request.window(first.windowEnd() - first.windowStart());
        }
        Set<String> wanted = new HashSet<>(Set.of(
                "mean",
                "model",
                "dist",
                "method",
                "combine",
                "correlation",
                "fix",
                "stationary",
                "variance-targeting",
                "in-mean",
                "mean-regressors",
                "variance-regressors",
                "regressor-form"));
        wanted.addAll(row.hasOwnWindow() ? Set.of() : Set.of("window"));
        wanted.addAll(row.inputs().isEmpty() ? Set.of() : Set.of("measure", "measure-unit"));
        List<String> words = new ArrayList<>();
        for (RequestOption option : request.options()) {
            String name = option.name();
            if (wanted.contains(name) && request.has(name)) {
                String value = request.values(name, Object.class).stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(","));
                boolean usual =
                        List.of("mean", "method").contains(name) && value.equals(settings.get("default." + name));
                if (!usual) {
                    words.add("--" + name + (option.type() == RequestOption.Type.FLAG ? "" : " " + quoted(value)));
                }
            }
        }
        return String.join(" ", words);
    }

    private static String quoted(String value) {
        return value.matches("[\\w@%+=:,./-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    }
}
