package org.quantail.series;

import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * When a trading day ends, as {@code --day-ends} gives it.
 *
 * @param zone the zone of that time; null for the clock that the file is written in
 * @param required whether a series with no times of day is refused; among several files, some may be daily
 */
public record DayEnd(LocalTime time, @Nullable ZoneId zone, boolean required) {
    /** Reads a text such as 17:00@America/New_York, which the request has checked. */
    public static DayEnd parse(String text, boolean required) {
        String[] parts = text.split("[:@]", 3);
        return new DayEnd(
                LocalTime.of(Integer.parseInt(parts[0]) % 24, Integer.parseInt(parts[1])),
                parts.length > 2 ? ZoneId.of(parts[2]) : null,
                required);
    }

    @Override
    public String toString() {
        return time + (zone == null ? "" : "@" + zone);
    }
}
