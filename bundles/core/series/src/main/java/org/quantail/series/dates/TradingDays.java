package org.quantail.series.dates;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quantail.series.DayEnd;

/**
 * Tells which trading day a stamp belongs to.
 *
 * @param dating gives a stamp's trading day
 * @param warnings say where that is not the date that is written, or may not be
 */
public record TradingDays(Function<Stamp, LocalDate> dating, List<String> warnings) {
    private static final LocalTime EVENING = LocalTime.of(18, 0);
    private static final LocalTime EVENING_IN_UTC = LocalTime.of(17, 0);
    private static final LocalTime NEW_YORK_ROLL = LocalTime.of(17, 0);
    private static final LocalTime SYDNEY_MIDNIGHT = LocalTime.of(13, 0);
    private static final LocalTime AUCKLAND_MIDNIGHT = LocalTime.of(11, 0);
    // Later than this, a stamp marks the end of its own day.
    private static final LocalTime LAST_OPENING = LocalTime.of(23, 55);

    /** What a table's header says that its times mark. */
    public enum Marks {
        OPENING,
        /** Bars, which nearly all vendors stamp with their opening. */
        BARS,
        MOMENT
    }

    /**
     * Finds the rule for one series, from the stamps of its values, oldest first.
     *
     * @param utc whether the header says that times with no zone are in UTC
     */
    public static TradingDays of(List<Stamp> stamps, Marks marks, @Nullable DayEnd end, boolean utc) {
        if (!utc && (end == null || !fitUtcBetter(stamps, end))) {
            return of(stamps, marks, end);
        }
        TradingDays rule = of(stamps.stream().map(Stamp::takenAsUtc).toList(), marks, end);
        List<String> warnings = new ArrayList<>(rule.warnings);
        if (!utc) {
            warnings.add(
                    0,
                    "the file's times have no zone. They are taken to be in UTC, since only then does each week end when its last day does."
                            + " If they are not, give --day-ends on the file's own clock.");
        }
        return new TradingDays(stamp -> rule.dating.apply(stamp.takenAsUtc()), warnings);
    }

    private static boolean fitUtcBetter(List<Stamp> stamps, DayEnd end) {
        List<Stamp> inUtc = stamps.stream().map(Stamp::takenAsUtc).toList();
        return Math.min(weekendDays(stamps, end, true), weekendDays(stamps, end, false)) > 0
                && Math.min(weekendDays(inUtc, end, true), weekendDays(inUtc, end, false)) == 0;
    }

    private static TradingDays of(List<Stamp> stamps, Marks marks, @Nullable DayEnd end) {
        boolean intraday = 2 * stamps.stream().map(Stamp::date).distinct().count()
                <= stamps.stream().map(Stamp::local).distinct().count();
        if (end != null) {
            return cut(stamps, marks, end, intraday);
        }
        return intraday ? byCalendar(stamps) : daily(stamps, marks);
    }

    private static TradingDays asWritten(String... warnings) {
        return new TradingDays(Stamp::date, List.of(warnings));
    }

    /** A market that is open from Sunday evening to Friday evening has a stub of a day at either end, in most zones. */
    private static TradingDays byCalendar(List<Stamp> stamps) {
        long weekend = stamps.stream().filter(stamp -> isWeekend(stamp.date())).count();
        return weekend > 0 && 8 * weekend < stamps.size()
                ? asWritten("a few hours of the weekend count as whole days, which makes risk look lower than it is."
                        + (stamps.get(0).offset() == null
                                ? " Give --day-ends the time on the file's own clock at which the week's trading stops."
                                : " Say when the trading day ends, as in --day-ends 17:00@America/New_York."))
                : asWritten();
    }

    private static TradingDays daily(List<Stamp> stamps, Marks marks) {
        List<Stamp> late =
                stamps.stream().filter(stamp -> couldOpenTomorrow(stamp, marks)).toList();
        if (!late.isEmpty() && (marks == Marks.OPENING || runsADayEarly(late))) {
            Stamp example = late.get(late.size() - 1);
            return new TradingDays(
                    stamp -> couldOpenTomorrow(stamp, marks) ? stamp.date().plusDays(1) : stamp.date(),
                    List.of(
                            "the rows are stamped with the opening of their trading day, on the evening before, so they are dated by that day: "
                                    + show(example) + " is " + example.date().plusDays(1)
                                    + ". --day-ends sets another rule."));
        }
        List<Stamp> early =
                stamps.stream().filter(TradingDays::couldCloseYesterday).toList();
        long saturdays = count(early, DayOfWeek.SATURDAY);
        if (saturdays > 1 && count(early, DayOfWeek.SUNDAY) + count(early, DayOfWeek.MONDAY) <= saturdays / 10) {
            Stamp example = early.get(early.size() - 1);
            return new TradingDays(
                    stamp -> couldCloseYesterday(stamp) ? stamp.date().minusDays(1) : stamp.date(),
                    List.of(
                            "the rows are stamped from Tuesday to Saturday, on the morning after their trading day, so they are dated by that day: "
                                    + show(example) + " is " + example.date().minusDays(1) + "."));
        }
        return stamps.stream()
                .filter(stamp ->
                        stamp.date().getDayOfWeek() == DayOfWeek.SUNDAY && isBetween(stamp.local(), AUCKLAND_MIDNIGHT))
                .findFirst()
                .map(sunday -> asWritten("rows such as that of Sunday " + show(sunday)
                        + " keep the date that is written. If that time opens"
                        + " the next trading day, they are a day early: give it to --day-ends."))
                .orElseGet(TradingDays::asWritten);
    }

    /** Sundays and no Fridays; or, for a market that trades from Sunday to Thursday, Saturdays and no Thursdays. */
    private static boolean runsADayEarly(List<Stamp> late) {
        long sundays = count(late, DayOfWeek.SUNDAY);
        return sundays > 0
                && count(late, DayOfWeek.FRIDAY) <= sundays / 10
                && (count(late, DayOfWeek.SATURDAY) <= sundays / 10
                        || (sundays > 1 && count(late, DayOfWeek.THURSDAY) == 0));
    }

    /** Markets that do trade from Sunday to Thursday close in the afternoon. Midnight in Asia is then too, but on the hour. */
    private static boolean couldOpenTomorrow(Stamp stamp, Marks marks) {
        LocalDateTime written = stamp.local();
        if (stamp.offset() == null) {
            return isBetween(written, EVENING)
                    || (marks != Marks.MOMENT && written.toLocalTime().equals(NEW_YORK_ROLL));
        }
        LocalDateTime utc = stamp.moment();
        return isBetween(written, LocalTime.NOON)
                && (utc.toLocalDate().isAfter(stamp.date())
                        || isBetween(utc, EVENING_IN_UTC)
                        || (written.equals(utc) && isBetween(utc, SYDNEY_MIDNIGHT) && utc.getMinute() == 0));
    }

    private static boolean couldCloseYesterday(Stamp stamp) {
        return stamp.time() != null && stamp.local().getHour() < 9;
    }

    private static boolean isBetween(LocalDateTime moment, LocalTime earliest) {
        return !moment.toLocalTime().isBefore(earliest) && moment.toLocalTime().isBefore(LAST_OPENING);
    }

    private static TradingDays cut(List<Stamp> stamps, Marks marks, DayEnd end, boolean intraday) {
        // A row at the cut itself may end one day or open the next. The wrong choice makes days of the weekend.
        long ifOpening = weekendDays(stamps, end, true);
        long ifEnding = weekendDays(stamps, end, false);
        boolean opens = marks == Marks.OPENING
                || (ifOpening == ifEnding ? marks == Marks.BARS || !intraday : ifOpening < ifEnding);
        List<String> warnings = new ArrayList<>();
        if (end.zone() != null && stamps.stream().anyMatch(stamp -> stamp.time() != null && stamp.offset() == null)) {
            warnings.add("the file's times have no zone, so they are taken to be in " + end.zone()
                    + ". If they are not, give --day-ends on the file's own clock.");
        }
        if (stamps.stream().anyMatch(stamp -> local(stamp, end).toLocalTime().equals(end.time()))) {
            warnings.add("a row stamped " + end.time() + ", when the day ends, is taken "
                    + (opens ? "to open the next day." : "as the last of that day."));
        }
        if (!intraday || end.time().equals(LocalTime.MIDNIGHT)) {
            return new TradingDays(stamp -> day(stamp, end, opens), warnings);
        }
        // What is traded after Friday's cut belongs to Monday, and not to a Saturday on which nothing is.
        TreeSet<LocalDate> traded = new TreeSet<>();
        for (Stamp stamp : stamps) {
            LocalDate day = day(stamp, end, opens);
            if (day.equals(local(stamp, end).toLocalDate())) {
                traded.add(day);
            }
        }
        boolean weekends = traded.stream().anyMatch(day -> day.getDayOfWeek() == DayOfWeek.SATURDAY);
        return new TradingDays(stamp -> next(day(stamp, end, opens), traded, weekends), warnings);
    }

    private static LocalDate next(LocalDate day, TreeSet<LocalDate> traded, boolean weekends) {
        LocalDate next = traded.ceiling(day);
        if (next != null) {
            return next;
        }
        return !weekends && day.getDayOfWeek() == DayOfWeek.SATURDAY ? day.plusDays(2) : day;
    }

    private static long weekendDays(List<Stamp> stamps, DayEnd end, boolean opens) {
        return stamps.stream()
                .map(stamp -> day(stamp, end, opens))
                .distinct()
                .filter(TradingDays::isWeekend)
                .count();
    }

    /** A day has the date on which it ends, and one that ends at midnight the date before. */
    private static LocalDate day(Stamp stamp, DayEnd end, boolean opens) {
        LocalDateTime local = local(stamp, end);
        int sinceCut = local.toLocalTime().compareTo(end.time());
        return local.toLocalDate()
                .plusDays((sinceCut > 0 || (sinceCut == 0 && opens) ? 1 : 0)
                        - (end.time().equals(LocalTime.MIDNIGHT) ? 1 : 0));
    }

    private static LocalDateTime local(Stamp stamp, DayEnd end) {
        ZoneId zone = end.zone();
        return zone == null ? stamp.local() : stamp.in(zone);
    }

    private static long count(List<Stamp> stamps, DayOfWeek weekday) {
        return stamps.stream()
                .filter(stamp -> stamp.date().getDayOfWeek() == weekday)
                .count();
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    private static String show(Stamp stamp) {
        ZoneOffset offset = stamp.offset();
        return stamp.date() + " " + stamp.local().toLocalTime()
                + (offset == null ? "" : offset.equals(ZoneOffset.UTC) ? " UTC" : " " + offset);
    }
}
