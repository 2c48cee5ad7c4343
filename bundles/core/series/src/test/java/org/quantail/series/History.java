package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invented closes on some days, to be written as a vendor would and read back. */
record History(List<LocalDate> days, double[] closes) {
    private static final int DAYS = 40;

    /** Spans the start of summer time in America and in Europe, and the change from Heisei to Reiwa. */
    static History weekdays() {
        return from("2019-03-08", DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    }

    static History from(String first, DayOfWeek... closed) {
        SplittableRandom random = new SplittableRandom(1);
        double[] closes = new double[DAYS];
        for (int t = 0; t < DAYS; t++) {
            closes[t] = t == 0 ? 100 : Math.rint(closes[t - 1] * random.nextDouble(97, 103)) / 100;
        }
        return new History(
                Stream.iterate(LocalDate.parse(first), day -> day.plusDays(1))
                        .filter(day -> !List.of(closed).contains(day.getDayOfWeek()))
                        .limit(DAYS)
                        .toList(),
                closes);
    }

    /** Returns a table as {@link Written} takes it, oldest first. An empty header is none. */
    String table(String header, BiFunction<LocalDate, Integer, String> row) {
        return (header.isEmpty() ? "" : header + " / ")
                + IntStream.range(0, DAYS)
                        .mapToObj(t -> row.apply(days.get(t), t))
                        .collect(Collectors.joining(" / "));
    }

    String newestFirst(String header, Function<LocalDate, String> date) {
        return table(header, (day, t) -> date.apply(days.get(DAYS - 1 - t)) + "|" + closes[DAYS - 1 - t]);
    }

    /** Returns a day's prices in an order such as OHLC. */
    String bar(int t, String order) {
        double open = closes[Math.max(0, t - 1)] + 0.25;
        Map<Character, Double> prices = Map.of(
                'O', open, 'H', Math.max(open, closes[t]) + 0.5, 'L', Math.min(open, closes[t]) - 0.5, 'C', closes[t]);
        return order.chars()
                .mapToObj(letter -> String.format(Locale.ROOT, "%.2f", prices.get((char) letter)))
                .collect(Collectors.joining("|"));
    }

    /** Asserts that a table gives these returns on these days, and returns its warnings. */
    String isReadFrom(String table, ReadOptions options) {
        ReturnSeries series = Written.series(table, options);
        assertThat(series.dates()).isEqualTo(days.subList(1, DAYS));
        assertThat(series.returns()).containsExactly(Written.logReturns(closes), within(1e-9));
        return String.join("\n", series.warnings());
    }

    String isReadFrom(String table) {
        return isReadFrom(table, ReadOptions.DEFAULTS);
    }
}
