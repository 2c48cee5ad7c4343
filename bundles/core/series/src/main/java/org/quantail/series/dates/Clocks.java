package org.quantail.series.dates;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time of day and its zone, after a date or in a cell of its own. */
final class Clocks {
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:^|[T\\h]|(?<=\\d{4}):|(?<=\\d)D)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,:](\\d{1,9}))?)?\\h*(?:([ap])\\.? ?m\\b\\.?)?\\h*(.*)");
    private static final Pattern COMPACT = Pattern.compile("\\d{8}[T ]?(\\d\\d)(\\d\\d)(\\d\\d)(?:\\d{3})?(Z?)");
    private static final Pattern WHOLE_HOUR = Pattern.compile("(?<= \\d\\d?)-?(?=[AP]M$)");
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([-+])(\\d{1,2}):?(\\d\\d)?(?!\\d).*");
    // Only the names that mean one zone: CST and IST do not.
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("BST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("MSK", 3),
            Map.entry("HKT", 8),
            Map.entry("JST", 9),
            Map.entry("KST", 9),
            Map.entry("EDT", -4),
            Map.entry("EST", -5),
            Map.entry("CDT", -5),
            Map.entry("PDT", -7),
            Map.entry("PST", -8));

    private Clocks() {}

    /** Returns a date with the time that a text has; with none if it has none, or an impossible one. */
    static Stamp stamp(LocalDate date, String text) {
        try {
            LocalTime plain = plain(text);
            if (plain != null) {
                return new Stamp(date, plain, null);
            }
            Matcher parts = CLOCK.matcher(
                    text.indexOf(':') < 0 ? WHOLE_HOUR.matcher(text).replaceFirst(":00") : text);
            if (parts.find()) {
                return new Stamp(date, time(parts), offset(parts.group(6)));
            }
            if (parts.usePattern(COMPACT).matches()) {
                LocalTime time = LocalTime.of(number(parts, 1), number(parts, 2), number(parts, 3));
                return new Stamp(date, time, offset(parts.group(4)));
            }
            return new Stamp(date, null, null);
        } catch (DateTimeException impossible) {
            return new Stamp(date, null, null);
        }
    }

    /** Reads a text that ends like 09:30 or 09:30:00. There may be millions, and a regular expression is slow. */
    private static @Nullable LocalTime plain(String text) {
        int start = text.indexOf(':') - 2;
        int length = text.length() - start;
        if (start < 0 || (start > 0 && " T".indexOf(text.charAt(start - 1)) < 0) || (length != 5 && length != 8)) {
            return null;
        }
        int[] fields = new int[3];
        for (int i = 0; i < length; i++) {
            char c = text.charAt(start + i);
            if (i % 3 == 2 ? c != ':' : c < '0' || c > '9') {
                return null;
            }
            fields[i / 3] = i % 3 == 2 ? fields[i / 3] : 10 * fields[i / 3] + c - '0';
        }
        return fields[0] < 24 ? LocalTime.of(fields[0], fields[1], fields[2]) : null;
    }

    /** Tells whether two cells differ at most in the digits of a time of day, such as 09:30 or 09:30:00. */
    static boolean differOnlyInTime(String one, String other) {
        int start = one.indexOf(':') - 2;
        if (one.length() != other.length() || start < 1 || " T".indexOf(one.charAt(start - 1)) < 0) {
            return one.equals(other);
        }
        int end = start;
        while (end < one.length()
                && end - start < 8
                && ((end - start) % 3 == 2
                        ? one.charAt(end) == ':' && other.charAt(end) == ':'
                        : Character.isDigit(one.charAt(end)) && Character.isDigit(other.charAt(end)))) {
            end++;
        }
        return one.regionMatches(0, other, 0, start) && one.regionMatches(end, other, end, one.length() - end);
    }

    private static LocalTime time(Matcher parts) {
        int hour = number(parts, 1);
        if (parts.group(5) != null) {
            hour = hour % 12 + (parts.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        String fraction = Objects.toString(parts.group(4), "");
        int nanos = Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
        return hour == 24 ? LocalTime.MAX : LocalTime.of(hour, number(parts, 2), number(parts, 3), nanos);
    }

    private static @Nullable ZoneOffset offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (parts.matches()) {
            int sign = parts.group(1).equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(parts, 2), sign * number(parts, 3));
        }
        Integer hours = ZONES.get(text.split(" ", -1)[0]);
        return hours == null ? null : ZoneOffset.ofHours(hours);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
