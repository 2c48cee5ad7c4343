package org.quantail.api.result;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Consecutive returns of a series.
 *
 * @param first the position of the first among them all, from 0
 * @param count how many
 * @param from the date of the first, if the data have dates
 * @param to the date of the last, likewise
 */
public record DayRange(int first, int count, Optional<LocalDate> from, Optional<LocalDate> to) {}
