package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.commands.TextTable;
import org.quantail.engine.portfolio.Episode;
import org.quantail.support.rows.Fields;

/** What today's book would have lost in some named ranges of dates, and on its worst days. */
record Stress(HeldBook book, Map<String, Episode> ranges, List<Episode> worstDays) {
    /** Adds its fields to those of the book. */
    Fields addTo(Fields portfolio) {
        List<Fields> named = new ArrayList<>();
        ranges.forEach((name, episode) -> {
            Fields fields = new Fields()
                    .put("name", name)
                    .put("from", book.date(episode.first()))
                    .put("to", book.date(episode.last()))
                    .put("days", episode.last() - episode.first() + 1)
                    .put("deepest_date", book.date(episode.deepestDay()));
            named.add(withLosses(book.put(fields, "deepest_loss", episode.deepestLoss()), episode));
        });
        return portfolio
                .put("stress", named)
                .put(
                        "worst_days",
                        worstDays.stream()
                                .map(day -> withLosses(
                                        new Fields()
                                                .put("date", book.date(day.first()))
                                                .put("day", day.first() + 1),
                                        day))
                                .toList());
    }

    private Fields withLosses(Fields fields, Episode episode) {
        return book.put(fields, "loss", episode.loss())
                .put(
                        "positions",
                        IntStream.range(0, episode.losses().length)
                                .mapToObj(i -> book.put(
                                        new Fields()
                                                .put(
                                                        "name",
                                                        book.portfolio().names().get(i)),
                                        "loss",
                                        episode.losses()[i]))
                                .toList());
    }

    String render() {
        if (ranges.isEmpty() && worstDays.isEmpty()) {
            return "";
        }
        TextTable table = new TextTable(
                "Today's book in the past", "Dates", "Loss>", "Largest part", ranges.isEmpty() ? "" : "At its deepest");
        ranges.forEach((name, episode) -> table.add(
                name,
                book.label(episode.first()) + " to " + book.label(episode.last()),
                book.show(episode.loss()),
                largest(episode),
                book.show(episode.deepestLoss()) + " on " + book.label(episode.deepestDay())));
        for (Episode day : worstDays) {
            table.add(
                    day.equals(worstDays.get(0)) ? "Worst days" : "",
                    book.label(day.first()),
                    book.show(day.loss()),
                    largest(day));
        }
        return table + "\n";
    }

    private String largest(Episode episode) {
        int position = IntStream.range(0, episode.losses().length)
                .boxed()
                .max(Comparator.comparingDouble(i -> episode.losses()[i]))
                .orElseThrow();
        return book.portfolio().names().get(position) + " " + book.show(episode.losses()[position]);
    }
}
