package org.quantail.commands.risk;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.verdict.Trial;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.Refit;
import org.quantail.support.text.Text;
import picocli.CommandLine.Option;

/** The options that say which days a backtest estimates on, and which it forecasts. */
final class ScheduleOptions {
    private static final int USUAL_WINDOW = 1000;
    private static final int USUAL_TEST = 1000;
    private static final int SHORTEST_USUAL_TEST = 250;

    @Option(
            names = "--window",
            paramLabel = "N",
            order = 30,
            description = "Days to estimate on, or expanding. Default: 1000, or fewer on a short series.")
    private @Nullable String window;

    @Option(
            names = "--test",
            paramLabel = "N",
            order = 31,
            description = "How many final days to forecast. Default: up to 1000.")
    private @Nullable Integer test;

    @Option(names = "--refit", paramLabel = "N", order = 32, description = "Days between estimations. Default: 1.")
    private @Nullable Integer refit;

    @Option(names = "--in-sample", order = 33, description = "Estimate once on all days, and test on the same days.")
    private boolean inSample;

    private int windowDays = USUAL_WINDOW;

    /** Checks the options, before any file is read. */
    void prepare(List<Combination> grid, int horizon, Findings findings) {
        if (inSample && (window != null || refit != null || horizon > 1)) {
            throw new InputException(
                    "--in-sample makes one fit and one-day forecasts, so --window, --refit and --horizon cannot apply. Leave them out.");
        }
        if (window != null) {
            windowDays = Window.parse(window, grid, findings);
        }
        if (test != null) {
            Limits.within("--test", test, horizon, Integer.MAX_VALUE);
        }
        if (refit != null) {
            Limits.within("--refit", refit, 1, Integer.MAX_VALUE);
            if (refit > 1 && grid.stream().allMatch(Combination::hasOwnWindow)) {
                findings.warn(
                        "--refit spaces out estimations. A method that estimates nothing is still brought up to date every day.");
            }
        }
    }

    /** Returns the refits for a series. Every combination is tested on the same days, so that they can be compared. */
    List<Refit> refits(Input input, List<Combination> grid, int horizon, Findings findings) {
        int days = input.size();
        if (inSample) {
            int history = grid.stream()
                    .mapToInt(ScheduleOptions::historyInSample)
                    .filter(needed -> needed < days)
                    .max()
                    .orElse(0);
            if (test != null && test > days - history) {
                throw new InputException(
                        "--test is " + test + ", but only " + (days - history) + " days can be forecast. Lower it.");
            }
            if (test == null && history > 0) {
                findings.warn(input.name() + ": the first " + Text.count(history, "return")
                        + " are left out of every test, as "
                        + grid.stream()
                                .filter(cell -> historyInSample(cell) == history)
                                .map(cell ->
                                        Objects.requireNonNull(cell.method()).label())
                                .distinct()
                                .collect(Collectors.joining(" and "))
                        + " cannot forecast them.");
            }
            return Refit.inSample(days, test == null ? history : days - test);
        }
        int firstDay = test != null ? days - test : usualFirstDay(days, grid, horizon);
        boolean windowChosen = window != null && windowDays != Refit.EXPANDING;
        if (firstDay < (windowChosen ? windowDays : 1) || days - firstDay < horizon) {
            throw new InputException("there are " + Text.count(days, "return") + ", too few for "
                    + (windowChosen ? "--window " + windowDays : "an estimation window") + " and "
                    + (test != null ? "--test " + test : "a test") + ". Lower them, or give a longer history.");
        }
        if (window == null && firstDay < USUAL_WINDOW) {
            findings.warn(
                    input.name() + ": with " + Text.count(days, "return") + ", the estimation window is shortened to "
                            + firstDay + " days, and the last " + (days - firstDay) + " are tested.");
        }
        return Refit.rolling(
                days,
                firstDay,
                window == null ? Math.min(USUAL_WINDOW, firstDay) : windowDays,
                refit == null ? 1 : refit,
                horizon);
    }

    /** A model that has seen all the data can forecast the very first day, unless its method needs a history too. */
    private static int historyInSample(Combination cell) {
        int needed = Objects.requireNonNull(cell.method()).plugin().minimumHistory(1);
        return cell.model() != null && needed <= 1 ? 0 : needed;
    }

    /** Returns a refit that forecasts from one day, on the window that a one-day backtest uses then. */
    Refit inForceOn(int day, Refit first) {
        if (inSample) {
            return new Refit(first.windowStart(), first.windowEnd(), day, 1);
        }
        int end = day - (day - first.firstDay()) % (refit == null ? 1 : refit);
        int start = windowDays == Refit.EXPANDING ? 0 : end - (first.windowEnd() - first.windowStart());
        return new Refit(start, end, day, 1);
    }

    private int usualFirstDay(int days, List<Combination> grid, int horizon) {
        int estimation = window != null && windowDays != Refit.EXPANDING
                ? windowDays
                : Math.min(USUAL_WINDOW, days - Math.min(SHORTEST_USUAL_TEST, days / 3));
        // A combination that would leave hardly any test fails by itself, rather than shorten the test of the others.
        int room = grid.size() == 1 ? days - horizon : days - Math.max(horizon, days / 10);
        int history = grid.stream()
                .mapToInt(cell -> cell.minimumHistory(horizon))
                .filter(needed -> needed <= room)
                .max()
                .orElse(1);
        return Math.max(Math.max(estimation, history), days - USUAL_TEST);
    }

    /** Returns the periods on which a job is tested. {@code hasModel} tells whether any combination has a model. */
    Trial trial(Input input, Job job, boolean hasModel) {
        int firstDay = job.refits().get(0).firstDay();
        int periods = job.refits().stream().mapToInt(Refit::periods).sum();
        return new Trial(
                input.name(),
                periods,
                job.horizon(),
                input.series().date(firstDay),
                input.series().date(firstDay + periods * job.horizon() - 1),
                inSample,
                describe(job, hasModel ? "Each model" : "Whatever a method estimates"));
    }

    private String describe(Job job, String subject) {
        if (inSample) {
            return subject + " was estimated once on all the data, so this test is in sample and flatters it.";
        }
        Refit first = job.refits().get(0);
        int interval = Math.max(refit == null ? 1 : refit, job.horizon());
        return subject + " was refitted "
                + (interval == 1 ? "daily" : "every " + first.periods() * job.horizon() + " days") + " on "
                + (windowDays == Refit.EXPANDING
                        ? "all earlier days"
                        : "the previous " + Text.count(first.windowEnd() - first.windowStart(), "day"))
                + ", so every forecast is out of sample.";
    }
}
