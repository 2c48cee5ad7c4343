package org.quantail.series.dates;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.series.ReadOptions.DateOrder;

/** Dates written as a run of digits, such as 240131. One cell could be anything, so the whole column must agree. */
enum DigitDates {
    // First, because twelve months also fit the start of a month's days.
    MONTH("yyyyMM", DateOrder.YMD),
    HOUR("yyyyMMddHH", DateOrder.YMD),
    MINUTE("yyyyMMddHHmm", DateOrder.YMD),
    YMD("yyMMdd", DateOrder.YMD),
    YMD_WITH_CENTURY("yyyyMMdd", DateOrder.YMD),
    DMY("ddMMyy", DateOrder.DMY),
    MDY("MMddyy", DateOrder.MDY),
    DMY_WITH_CENTURY("ddMMyyyy", DateOrder.DMY),
    MDY_WITH_CENTURY("MMddyyyy", DateOrder.MDY);

    private static final int USUAL_STEP_DAYS = 7;

    private final String pattern;
    final DateOrder order;

    DigitDates(String pattern, DateOrder order) {
        this.pattern = pattern;
        this.order = order;
    }

    /** Returns the spellings in which all the cells are dates that run one way, by the steps of a calendar. */
    static List<DigitDates> fitting(List<String> cells) {
        if (cells.size() > 12 && MONTH.fits(cells)) {
            return List.of(MONTH);
        }
        return Arrays.stream(values())
                .filter(spelling -> spelling != MONTH && spelling.fits(cells))
                .toList();
    }

    private boolean fits(List<String> cells) {
        double[] days = new double[cells.size()];
        for (int i = 0; i < days.length; i++) {
            Stamp stamp = read(cells.get(i));
            if (stamp == null) {
                return false;
            }
            days[i] = stamp.local().toEpochSecond(ZoneOffset.UTC) / 86_400.0;
        }
        double[] steps = Steps.of(days);
        return Steps.runOneWay(steps) && Steps.medianSize(steps) <= (this == MONTH ? 92 : USUAL_STEP_DAYS);
    }

    /** Returns null if the cell is no such date. A month is dated by its last day. */
    @Nullable
    Stamp read(String cell) {
        // A spreadsheet drops a leading zero.
        String digits = cell.length() == pattern.length() - 1 ? "0" + cell : cell;
        if (digits.length() != pattern.length() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return null;
        }
        int year = pattern.contains("yyyy") ? field(digits, 'y') : Dates.fullYear(field(digits, 'y'));
        if (year < 1800 || year > 2100) {
            return null;
        }
        try {
            YearMonth month = YearMonth.of(year, field(digits, 'M'));
            return new Stamp(
                    this == MONTH ? month.atEndOfMonth() : month.atDay(field(digits, 'd')),
                    pattern.contains("H") ? LocalTime.of(field(digits, 'H'), field(digits, 'm')) : null,
                    null);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private int field(String digits, char letter) {
        int start = pattern.indexOf(letter);
        return start < 0 ? 0 : Integer.parseInt(digits, start, pattern.lastIndexOf(letter) + 1, 10);
    }
}
