package org.quantail.series.dates;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quantail.series.ReadOptions.DateOrder;

/** The ways in which people write a date, beyond plain ISO. A time and a zone are left to {@link Clocks}. */
final class DateSpellings {
    private static final Pattern TIME = Pattern.compile("(?:T|,?\\h+|(?<=\\d{4}):|(?<=\\d)D)\\d{1,2}:\\d{2}.*$");
    private static final Pattern ZONE =
            Pattern.compile("(?<=\\d{4}-\\d\\d-\\d\\d)(?:Z|[-+]\\d\\d:?\\d\\d)$| [A-Z]{3,4}$| \\d\\d?-?[AP]M$");
    private static final Pattern WEEKDAY = Pattern.compile(
            "^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+|\\h?\\(\\p{L}{1,3}\\)", Pattern.CASE_INSENSITIVE);
    // As Unix and Java print it: Jan 31 00:00:00 EST 2024.
    private static final Pattern YEAR_AFTER_TIME =
            Pattern.compile("(\\p{L}{3} +\\d{1,2}) \\d\\d:\\d\\d:\\d\\d(?: \\S+)?( \\d{4})$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.年년] ?(\\d{1,2})[-/.月월]? ?(?<!\\d)(\\d{1,2})[日일.]?");
    private static final Pattern COMPACT =
            Pattern.compile("((?:18|19|20)\\d{2})([01]\\d)([0-3]\\d)(?:[T ]?\\d{6}(?:\\d{3})?Z?)?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern YEAR_THEN_NAME = Pattern.compile("(\\d{4})[- /](\\p{L}{3,12})\\.?[- /](\\d{1,2})");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(\\p{L}{3,12})\\.?[- /](\\d{1,2})(?:st|nd|rd|th)?(?:,|,?[- /])(\\d{4}|\\d{2})");
    private static final Pattern DAY_FIRST = Pattern.compile(
            "(\\d{1,2})(?:st|nd|rd|th|\\.)?(?: de |[- /])?(\\p{L}{3,12})\\.?,?(?: de)?[- /]?(\\d{4}|\\d{2})");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})(?:[.,]\\d+)?");
    // Seconds, or their thousandths, millionths or billionths.
    private static final Pattern UNIX_TIME = Pattern.compile("(\\d{9,10})(?:\\d{3}){0,3}(?:\\.\\d+)?");

    private DateSpellings() {}

    static Optional<LocalDate> written(String cell, DateOrder order) {
        Matcher parts = YEAR_FIRST.matcher(bare(cell));
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (parts.usePattern(NUMERIC).matches()) {
            return switch (order) {
                case DMY -> date(parts.group(4), parts.group(3), parts.group(1));
                case MDY -> date(parts.group(4), parts.group(1), parts.group(3));
                case YMD -> date(parts.group(1), parts.group(3), parts.group(4));
            };
        }
        if (parts.usePattern(MONTH_FIRST).matches()) {
            return date(parts.group(3), parts.group(1), parts.group(2));
        }
        if (parts.usePattern(YEAR_THEN_NAME).matches()) {
            return date(parts.group(1), parts.group(2), parts.group(3));
        }
        if (!parts.usePattern(DAY_FIRST).matches()) {
            return Optional.empty();
        }
        return order == DateOrder.YMD && parts.group(3).length() == 2
                ? date(parts.group(1), parts.group(2), parts.group(3))
                : date(parts.group(3), parts.group(2), parts.group(1));
    }

    /** Reads a spreadsheet's count of days, or a Unix time. */
    static Optional<LocalDate> counted(String cell, LocalDate dayZero) {
        Matcher count = SERIAL.matcher(cell);
        if (count.matches()) {
            return Optional.of(dayZero.plusDays(Long.parseLong(count.group(1))));
        }
        return count.usePattern(UNIX_TIME).matches()
                ? Optional.of(LocalDate.ofEpochDay(Long.parseLong(count.group(1)) / 86_400))
                : Optional.empty();
    }

    /** Returns the time of day that a serial's fraction stands for, or null if the cell is no serial with one. */
    static @Nullable LocalTime timeOfSerial(String cell) {
        if (cell.length() <= "45322".length() || !SERIAL.matcher(cell).matches()) {
            return null;
        }
        long seconds = Math.round(Double.parseDouble(cell.replace(',', '.')) % 1 * 86_400);
        return LocalTime.ofSecondOfDay(Math.min(seconds, 86_399));
    }

    private static String bare(String cell) {
        boolean wide = cell.chars().anyMatch(c -> (c >= '！' && c <= 'ｚ') || (c >= '㋿' && c <= '㍾'));
        String date = Eras.western(SPACES.matcher(wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell)
                .replaceAll(" "));
        date = ZONE.matcher(WEEKDAY.matcher(date).replaceFirst("")).replaceFirst("");
        return date.indexOf(':') < 0
                ? date
                : TIME.matcher(YEAR_AFTER_TIME.matcher(date).replaceFirst("$1$2"))
                        .replaceFirst("");
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        return Dates.of(
                year.length() == 4 ? Eras.western(number) : Dates.fullYear(number),
                Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : MonthNames.number(month),
                Integer.parseInt(day));
    }
}
