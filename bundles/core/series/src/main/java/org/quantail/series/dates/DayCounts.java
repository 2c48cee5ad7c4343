package org.quantail.series.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A column of days since some origin. Programs differ in the origin, and only the right one leaves the weekends empty. */
final class DayCounts {
    // Of R and Unix; Stata and SAS; modified Julian days; Python; MATLAB; Julian days.
    private static final List<LocalDate> ORIGINS = List.of(
            LocalDate.EPOCH,
            LocalDate.of(1960, 1, 1),
            LocalDate.of(1858, 11, 17),
            LocalDate.of(0, 12, 31),
            LocalDate.of(-1, 12, 31),
            LocalDate.of(-4713, 11, 24));
    private static final double FIRST_JULIAN_DAY = 2_400_000;
    private static final long FIRST_DAY = LocalDate.of(1900, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(2050, 1, 1).toEpochDay();
    private static final int TELLING_STEPS = 15;
    // Smaller numbers are more likely the days of a year, or of a study.
    private static final int SMALLEST = 2000;

    private DayCounts() {}

    /** Returns the numbers' days, if they are weekdays from one of the origins, and not from a spreadsheet's. */
    static Optional<List<Stamp>> read(double[] numbers, LocalDate dayZero) {
        double[] steps = Steps.of(numbers);
        if (steps.length < TELLING_STEPS
                || Steps.medianSize(numbers) < SMALLEST
                || !Steps.runOneWay(steps)
                || !Steps.mostly(steps, step -> Math.abs(step) == 1)
                || areWeekdays(numbers, dayZero)) {
            return Optional.empty();
        }
        return ORIGINS.stream()
                .filter(origin -> areWeekdays(numbers, origin))
                .findFirst()
                .map(origin -> days(numbers, origin)
                        .map(day -> new Stamp(day, null, null))
                        .toList());
    }

    private static boolean areWeekdays(double[] numbers, LocalDate origin) {
        long zero = origin.toEpochDay();
        return Arrays.stream(numbers).allMatch(number -> zero + number >= FIRST_DAY && zero + number < LAST_DAY)
                && days(numbers, origin).allMatch(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0);
    }

    /** A Julian day starts at noon. */
    private static Stream<LocalDate> days(double[] numbers, LocalDate origin) {
        return Arrays.stream(numbers)
                .mapToObj(number ->
                        origin.plusDays((long) Math.floor(number > FIRST_JULIAN_DAY ? number + 0.5 : number)));
    }
}
