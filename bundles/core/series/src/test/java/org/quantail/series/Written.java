package org.quantail.series;

import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.data.Row;

/** Tables on one line: rows are separated by slashes between spaces, and cells by bars. */
final class Written {
    private Written() {}

    static List<Row> rows(String table) {
        String[] lines = table.split(" / ", -1);
        return IntStream.range(0, lines.length)
                .mapToObj(i -> new Row(i + 1, List.of(lines[i].split("\\|", -1))))
                .toList();
    }

    /** Returns the series that --ticker and --column choose, each a list between commas. */
    static List<ReturnSeries> series(String table, String tickers, String columns) {
        Tables tables = new Tables(rows(table), ReadOptions.DEFAULTS, names(tickers));
        return tables.choose(names(columns)).stream()
                .map(choice -> tables.table(choice).series(choice.column()))
                .toList();
    }

    static ReturnSeries series(String table) {
        return series(table, "", "").get(0);
    }

    static ReturnSeries series(String table, ReadOptions options) {
        SeriesTable read = new SeriesTable(rows(table), options);
        return read.series(read.select(List.of()).get(0));
    }

    static List<String> names(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(","));
    }

    static double[] logReturns(double... prices) {
        return IntStream.range(1, prices.length)
                .mapToDouble(day -> 100 * (Math.log(prices[day]) - Math.log(prices[day - 1])))
                .toArray();
    }
}
