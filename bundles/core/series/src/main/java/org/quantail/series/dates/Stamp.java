package org.quantail.series.dates;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * When a row says that it is from.
 *
 * @param date as it is written; in UTC for a Unix time
 * @param time the time of day, if the row has one
 * @param offset from UTC, if the row tells it
 */
public record Stamp(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
    /** Returns the date and time as written. A spreadsheet leaves out a time of midnight. */
    public LocalDateTime local() {
        return date.atTime(time == null ? LocalTime.MIDNIGHT : time);
    }

    /** Returns the date and time in a zone. One that has no zone of its own is taken to be in that one. */
    LocalDateTime in(ZoneId zone) {
        return offset == null ? local() : LocalDateTime.ofInstant(local().toInstant(offset), zone);
    }

    Stamp takenAsUtc() {
        return offset == null ? new Stamp(date, time, ZoneOffset.UTC) : this;
    }

    /** Returns the time in UTC if that is known, and else as written: what rows are ordered by. */
    public LocalDateTime moment() {
        return in(ZoneOffset.UTC);
    }
}
