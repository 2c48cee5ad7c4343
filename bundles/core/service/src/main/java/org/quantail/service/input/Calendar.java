package org.quantail.service.input;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Dates in 4 bytes each. As objects they would take over three times the memory of their returns. */
final class Calendar extends AbstractList<LocalDate> implements RandomAccess {
    private final int[] epochDays;

    Calendar(List<LocalDate> dates) {
        epochDays = new int[dates.size()];
        for (int day = 0; day < epochDays.length; day++) {
            epochDays[day] = Math.toIntExact(dates.get(day).toEpochDay());
        }
    }

    @Override
    public LocalDate get(int day) {
        return LocalDate.ofEpochDay(epochDays[day]);
    }

    @Override
    public int size() {
        return epochDays.length;
    }
}
