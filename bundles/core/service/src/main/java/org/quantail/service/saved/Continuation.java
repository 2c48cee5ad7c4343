package org.quantail.service.saved;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantail.api.InputException;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.engine.forecast.Refit;
import org.quantail.service.input.Input;
import org.quantail.support.text.Text;

/**
 * A saved sample, continued by a file's days. The model starts up on the days that it was estimated on, and so forecasts
 * as a backtest does between refits, however much of the past the file has.
 *
 * @param sample the saved days that precede the file, then the file's own
 * @param startUpDays how many of those the start-up variance is taken from
 * @param warning what is in doubt
 */
record Continuation(Sample sample, int startUpDays, Optional<String> warning) {
    // As shares of the root mean square return. Vendors round adjusted prices anew, and correct a few.
    private static final double ROUNDING = 1e-3;
    private static final double REVISION = 0.2;
    // Decimal and percent differ by 100, and the wildest month and the calmest decade by less than this.
    private static final double ANOTHER_UNIT = 20;
    private static final int DAYS_TO_RECOGNISE = 10;

    /** A day that both have, by its place in each. */
    private record Shared(int saved, int file) {}

    /**
     * Joins the two.
     *
     * @throws InputException if the file is of another series or unit, or ends before the saved days do
     */
    static Continuation of(SavedSample saved, Input input) {
        List<LocalDate> dates = input.series().dates();
        if (dates.isEmpty() || saved.dates().isEmpty()) {
            return byValues(saved, input);
        }
        LocalDate last = saved.dates().get(saved.size() - 1);
        if (dates.get(dates.size() - 1).isBefore(last)) {
            throw new InputException(
                    "the saved model was estimated on days up to " + last + ", and the data end before that, on "
                            + dates.get(dates.size() - 1) + ". A forecast from there would look ahead.");
        }
        List<Shared> shared = IntStream.range(0, dates.size())
                .mapToObj(day -> new Shared(Collections.binarySearch(saved.dates(), dates.get(day)), day))
                .filter(day -> day.saved() >= 0)
                .toList();
        if (shared.isEmpty()) {
            return unshared(saved, input, dates.get(0).equals(nextWeekday(last)));
        }
        Optional<String> warning = compare(saved, input, shared);
        int before = count(saved.dates(), dates.get(0));
        int skipped = count(dates, saved.dates().get(0));
        return new Continuation(
                join(saved, before, input, skipped), before + count(dates, last.plusDays(1)) - skipped, warning);
    }

    /** Returns how many dates are before a limit. */
    private static int count(List<LocalDate> dates, LocalDate limit) {
        return (int) dates.stream().filter(limit::isAfter).count();
    }

    private static LocalDate nextWeekday(LocalDate day) {
        return day.plusDays(day.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
    }

    /** Without dates, the file is searched for the last saved returns. */
    private static Continuation byValues(SavedSample saved, Input input) {
        double[] returns = input.sample().values();
        int length = Math.min(DAYS_TO_RECOGNISE, saved.size());
        double tolerance = ROUNDING * size(Arrays.stream(saved.returns()));
        OptionalInt end = IntStream.rangeClosed(length, returns.length)
                .filter(day -> IntStream.rangeClosed(1, length)
                        .allMatch(back ->
                                Math.abs(returns[day - back] - saved.returns()[saved.size() - back]) <= tolerance))
                .findFirst();
        if (end.isEmpty()) {
            return unshared(saved, input, false);
        }
        int before = Math.max(0, saved.size() - end.getAsInt());
        int skipped = Math.max(0, end.getAsInt() - saved.size());
        List<Shared> shared = IntStream.range(before, saved.size())
                .mapToObj(day -> new Shared(day, day - before + skipped))
                .toList();
        return new Continuation(join(saved, before, input, skipped), saved.size(), compare(saved, input, shared));
    }

    private static Continuation unshared(SavedSample saved, Input input, boolean followsOn) {
        requireSameUnit(
                size(Arrays.stream(input.sample().values())) / size(Arrays.stream(saved.returns())), input.size());
        String doubt =
                "the data do not overlap the days that the saved model was estimated on, so nothing shows that they are of the same series, "
                        + saved.name() + ".";
        return followsOn
                ? new Continuation(join(saved, saved.size(), input, 0), saved.size(), Optional.of(doubt))
                : new Continuation(
                        input.sample(),
                        input.size(),
                        Optional.of(doubt + " Volatility starts afresh on their " + Text.count(input.size(), "return")
                                + "."));
    }

    private static Optional<String> compare(SavedSample saved, Input input, List<Shared> shared) {
        double[] was =
                shared.stream().mapToDouble(day -> saved.returns()[day.saved()]).toArray();
        double[] now = shared.stream()
                .mapToDouble(day -> input.sample().values()[day.file()])
                .toArray();
        double usual = size(Arrays.stream(saved.returns()));
        double[] gaps = IntStream.range(0, was.length)
                .mapToDouble(i -> Math.abs(now[i] - was[i]))
                .toArray();
        int[] differing = IntStream.range(0, gaps.length)
                .filter(i -> gaps[i] > ROUNDING * usual)
                .toArray();
        if (differing.length == 0) {
            requireSameInputs(saved, input, shared);
            return Optional.empty();
        }
        int first = differing[0];
        String difference = "the returns differ from the saved ones on " + differing.length + " of "
                + Text.count(was.length, "shared day") + ": on "
                + input.series().label(shared.get(first).file()) + ", "
                + Text.digits(now[first], 4) + " was " + Text.digits(was[first], 4) + ".";
        if (size(Arrays.stream(gaps)) > REVISION * Math.min(usual, size(Arrays.stream(was)))) {
            requireSameUnit(size(Arrays.stream(now)) / size(Arrays.stream(was)), was.length);
            throw new InputException(
                    "this is not the series " + saved.name() + " that the saved model was estimated on, for "
                            + difference + " Check the file and --column, or fit again.");
        }
        requireSameInputs(saved, input, shared);
        return Optional.of(difference + " The new ones are used, with the old estimates.");
    }

    /** Estimates suit the measure that they were made with, and no other. A few corrected days are no sign of another. */
    private static void requireSameInputs(SavedSample saved, Input input, List<Shared> shared) {
        for (ModelInput declared : input.sample().inputs()) {
            double[] was = saved.input(declared);
            double[] now = input.sample().input(declared);
            double[] changes = shared.stream()
                    .mapToDouble(day -> Math.abs(now[day.file()] / was[day.saved()] - 1))
                    .filter(change -> !Double.isNaN(change))
                    .toArray();
            long differing =
                    Arrays.stream(changes).filter(change -> change > REVISION).count();
            if (differing > 1 && 4 * differing > changes.length) {
                throw new InputException("the input '" + declared + "' differs from the saved one on " + differing
                        + " of " + Text.count(changes.length, "shared day")
                        + ". Give the data as they were given to fit, or fit again.");
            }
        }
    }

    private static void requireSameUnit(double ratio, int days) {
        // A few days may well be calm, but not so wild.
        if (ratio > ANOTHER_UNIT || (ratio < 1 / ANOTHER_UNIT && days >= DAYS_TO_RECOGNISE)) {
            throw new InputException("the returns are " + Text.digits(ratio, 3)
                    + " times the size of those that the saved model was estimated on. Check --returns and --column.");
        }
    }

    private static double size(DoubleStream returns) {
        return Math.sqrt(returns.map(value -> value * value).average().orElse(0));
    }

    /** Returns the first {@code before} saved days, then the file's days but for the first {@code skipped}. */
    private static Sample join(SavedSample saved, int before, Input input, int skipped) {
        Sample sample = Sample.of(join(saved.returns(), before, input.sample().values(), skipped));
        for (ModelInput declared : input.sample().inputs()) {
            sample = sample.withInput(
                    declared, join(saved.input(declared), before, input.sample().input(declared), skipped));
        }
        for (Map.Entry<String, double[]> regressor : saved.regressors().entrySet()) {
            String name = regressor.getKey();
            sample = sample.withRegressor(
                    name, join(regressor.getValue(), before, input.sample().regressor(name), skipped));
        }
        return sample;
    }

    private static double[] join(double[] saved, int before, double[] file, int skipped) {
        return DoubleStream.concat(Arrays.stream(saved, 0, before), Arrays.stream(file, skipped, file.length))
                .toArray();
    }

    /** Returns the one forecast after the last day. */
    List<Refit> refits() {
        return List.of(new Refit(0, startUpDays, sample.size(), 1));
    }
}
