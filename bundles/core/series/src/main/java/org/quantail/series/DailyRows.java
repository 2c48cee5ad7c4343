package org.quantail.series;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.series.dates.Stamp;
import org.quantail.series.dates.TradingDays;

/**
 * The rows that stand for one column's trading days, oldest first.
 *
 * @param warnings say how rows with a time of day were dated and chosen
 * @param sessions all the rows of each trading day; empty if they have no times of day
 */
record DailyRows(List<Day> days, List<String> warnings, Map<LocalDate, List<Day>> sessions) {
    // A clock that is put back repeats an hour.
    private static final Duration CLOCK_CHANGE = Duration.ofHours(1);

    /**
     * Dates the rows by their trading days. Each column has its own, since a table may join several markets.
     *
     * @param levels whether the values are levels, so that a day's last stands for all of them
     */
    static DailyRows of(List<Day> all, Predicate<Day> hasValue, Columns columns, @Nullable DayEnd end, boolean levels) {
        int saturdaysOverMondays = 0;
        boolean pastMidnight = false;
        for (Day day : all) {
            Stamp stamp = day.stamp();
            DayOfWeek weekday = stamp == null ? null : stamp.date().getDayOfWeek();
            saturdaysOverMondays += weekday == DayOfWeek.SATURDAY ? 1 : weekday == DayOfWeek.MONDAY ? -1 : 0;
            pastMidnight |= stamp != null && !stamp.local().toLocalTime().equals(LocalTime.MIDNIGHT);
        }
        if (end != null && end.required() && !pastMidnight) {
            throw new InputException("the rows have no times of day, so --day-ends cannot apply. Leave it out.");
        }
        if (end != null && !pastMidnight) {
            return new DailyRows(
                    all, List.of("the rows have no times of day, so --day-ends does not apply to them."), Map.of());
        }
        // Midnight tells no more than a date does, unless it ends the day before.
        if (!pastMidnight && saturdaysOverMondays <= 1) {
            return new DailyRows(all, List.of(), Map.of());
        }
        List<Day> valued = all.stream().filter(hasValue).toList();
        requireOrderWithinDates(valued);
        TradingDays rule = TradingDays.of(
                valued.stream().map(Day::written).toList(), columns.marks(), end, columns.timesAreInUtc());
        Map<LocalDate, List<Day>> byDate = new TreeMap<>();
        for (Day day : all) {
            LocalDate date = rule.dating().apply(day.written());
            byDate.computeIfAbsent(date, key -> new ArrayList<>()).add(new Day(day.row(), date, day.stamp()));
        }
        List<Day> days = new ArrayList<>();
        List<List<Day>> sessions = new ArrayList<>();
        for (List<Day> rows : byDate.values()) {
            List<Day> session = rows.stream()
                    .filter(hasValue)
                    .sorted(Comparator.comparing(DailyRows::moment))
                    .toList();
            if (session.isEmpty()) {
                days.add(rows.get(0));
            } else {
                days.addAll(levels ? last(session) : session);
                sessions.add(session);
            }
        }
        List<String> warnings = new ArrayList<>(rule.warnings());
        if (levels) {
            tell(sessions, end, warnings);
        }
        return new DailyRows(days, warnings, byDate);
    }

    private static LocalDateTime moment(Day day) {
        return day.written().moment();
    }

    /** Trades may share a second. Bars that share a time are all kept, to be refused if their values differ. */
    private static List<Day> last(List<Day> session) {
        Day last = session.get(session.size() - 1);
        boolean trades =
                session.stream().map(day -> moment(day).getSecond()).distinct().count() > 2;
        return trades
                ? List.of(last)
                : session.stream()
                        .filter(day -> moment(day).equals(moment(last)))
                        .toList();
    }

    /** Times that go both ways may be two series in one, or a 12-hour clock with no AM and PM. */
    private static void requireOrderWithinDates(List<Day> days) {
        int direction = 0;
        for (int i = 1; i < days.size(); i++) {
            Day day = days.get(i);
            Duration step = Duration.between(moment(days.get(i - 1)), moment(day));
            int sign = step.compareTo(Duration.ZERO);
            if (!day.repeats(days.get(i - 1))) {
                direction = 0;
            } else if (direction == 0) {
                direction = sign;
            } else if (direction * sign < 0 && step.abs().compareTo(CLOCK_CHANGE) > 0) {
                throw new InputException("line " + day.row().line() + ": the time "
                        + day.written().local().toLocalTime() + " is out of order on " + day.date()
                        + ". Sort the rows by time, and write it on a 24-hour clock.");
            }
        }
    }

    private static void tell(List<List<Day>> sessions, @Nullable DayEnd end, List<String> warnings) {
        long[] spans = sessions.stream()
                .mapToLong(session -> Duration.between(moment(session.get(0)), moment(session.get(session.size() - 1)))
                        .toMillis())
                .toArray();
        long several = Arrays.stream(spans).filter(span -> span > 0).count();
        if (several == 0) {
            return;
        }
        warnings.add(
                several + " of " + spans.length + " days have rows at several times, and each day's last is taken. "
                        + (end == null
                                ? "A day ends at midnight on the file's clock; --day-ends sets another cut."
                                : "A day ends at " + end + "."));
        if (spans[spans.length - 1] < 0.75 * Arrays.stream(spans).sorted().toArray()[spans.length / 2]) {
            warnings.add("the file's last day, "
                    + sessions.get(spans.length - 1).get(0).date()
                    + ", has fewer hours than most. If it is not over, leave it out with --to.");
        }
    }
}
