package org.quantail.series.dates;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of seconds since 1970, or of their thousandths, millionths or billionths. */
final class UnixTimes {
    // In seconds, the year 2286. A number beyond it is in a smaller unit.
    private static final double LATEST = 1e10;
    // In seconds, 1973. Nearer to 1970, a number's size tells neither that it is a time nor its unit.
    private static final double TELLING = 1e8;
    private static final double LONGEST_STEP = 400 * 86_400.0;
    private static final double HALF_AN_HOUR = 1800;
    private static final double TICKS_AT_1970 = 621_355_968e9;
    private static final int DAYS_ASTRAY = 3650;

    private UnixTimes() {}

    /** Tells whether numbers are Unix times. Where no name says that they are times, they must also step like them. */
    static boolean fit(double[] numbers, boolean named, boolean firstColumn) {
        double unit = unit(numbers);
        double[] steps = Steps.of(numbers);
        boolean large = Steps.medianSize(numbers) >= TELLING;
        if (named && large) {
            return true;
        }
        if (!Steps.runOneWay(steps) || Steps.medianSize(steps) > LONGEST_STEP * unit) {
            return false;
        }
        if (!large) {
            return Steps.mostly(steps, step -> step % HALF_AN_HOUR == 0)
                    && Steps.medianSize(steps) >= (named ? 2 * HALF_AN_HOUR : 46 * HALF_AN_HOUR);
        }
        // Prices of that size may rise for a few days, but not by whole minutes, and not for weeks.
        return Steps.mostly(steps, step -> Math.abs(step / unit - 60 * Math.rint(step / unit / 60)) < 1e-3)
                || (firstColumn && steps.length >= 20);
    }

    /** Returns each number's time, or null where it is none. */
    static List<@Nullable Stamp> read(double[] numbers) {
        if (areTicks(numbers)) {
            return read(Arrays.stream(numbers)
                    .map(ticks -> Math.rint((ticks - TICKS_AT_1970) / 1e4))
                    .toArray());
        }
        double shared = unit(numbers);
        // Binance went from thousandths to millionths, so a joined file has both.
        boolean ownUnits = shared > 1
                && Arrays.stream(numbers).allMatch(number -> Math.abs(number) >= TELLING * ownUnit(number))
                && Steps.medianSize(numbers) >= 1000 * TELLING;
        List<@Nullable Stamp> stamps = new ArrayList<>();
        double[] seconds = Arrays.stream(numbers)
                .map(number -> number / (ownUnits ? ownUnit(number) : shared))
                .toArray();
        for (int i = 0; i < seconds.length; i++) {
            boolean sound = Math.abs(seconds[i]) < LATEST && !isAstray(seconds, i);
            LocalDateTime time = LocalDateTime.ofInstant(
                    Instant.ofEpochMilli(sound ? (long) Math.floor(seconds[i] * 1000 + 1e-3) : 0), ZoneOffset.UTC);
            stamps.add(sound ? new Stamp(time.toLocalDate(), time.toLocalTime(), ZoneOffset.UTC) : null);
        }
        return stamps;
    }

    /** .NET counts tenths of microseconds from the year 1. As billionths, those would be a few hours around 1990. */
    private static boolean areTicks(double[] numbers) {
        return Math.abs(Steps.medianSize(numbers) / TICKS_AT_1970 - 1) < 0.04
                && Steps.medianSize(Steps.of(numbers)) < 1e13;
    }

    /** A time that has lost digits falls near 1970, far from the rows on both sides. */
    private static boolean isAstray(double[] seconds, int i) {
        double far = DAYS_ASTRAY * 86_400.0;
        return Math.abs(seconds[i]) < TELLING
                && seconds.length > 1
                && (i == 0 || Math.abs(seconds[i] - seconds[i - 1]) > far)
                && (i == seconds.length - 1 || Math.abs(seconds[i] - seconds[i + 1]) > far);
    }

    private static double unit(double[] numbers) {
        double unit = ownUnit(Steps.medianSize(numbers));
        return Steps.medianSize(Steps.of(numbers)) > LONGEST_STEP * unit ? 1000 * unit : unit;
    }

    private static double ownUnit(double number) {
        double unit = 1;
        while (Math.abs(number) >= LATEST * unit && unit < 1e9) {
            unit *= 1000;
        }
        return unit;
    }
}
