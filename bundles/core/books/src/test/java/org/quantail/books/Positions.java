package org.quantail.books;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.data.Row;
import org.quantail.series.AlignedReturns;
import org.quantail.series.Holdings;

/** Small books. */
final class Positions {
    static final LocalDate MONDAY = LocalDate.of(2020, 1, 6);

    private Positions() {}

    /** Returns a file's positions from its lines, the header first. */
    static Sizes.Listed listed(String file, String... lines) {
        List<Row> rows = new ArrayList<>();
        Stream.of(lines).forEach(line -> rows.add(new Row(rows.size() + 1, List.of(line.split(",")))));
        return new Sizes.Listed(file, Holdings.of(rows, null));
    }

    /** Returns 600 of A and −400 of B, with their simple percent returns on weekdays from {@link #MONDAY}. */
    static HeldBook book(double[] first, double[] second) {
        List<LocalDate> dates = MONDAY.datesUntil(MONDAY.plusYears(1))
                .filter(date -> date.getDayOfWeek().getValue() <= 5)
                .limit(first.length)
                .toList();
        Sizes sizes = Sizes.of(listed("book.csv", "name,amount", "A,600", "B,-400"), Optional.empty(), Optional.empty())
                .get(0);
        return HeldBook.of(
                "book",
                "book.csv",
                sizes,
                names -> new AlignedReturns(new double[][] {first, second}, dates, 0, List.of()));
    }
}
