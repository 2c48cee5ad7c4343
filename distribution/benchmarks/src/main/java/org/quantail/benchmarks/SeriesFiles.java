package org.quantail.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quantail.api.data.Row;
import org.quantail.format.csv.CsvFormat;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;

/** Reads the series that benchmarks run on. */
final class SeriesFiles {
    private SeriesFiles() {}

    /** Returns a column "return" in percent, or else the close, or else every price column. */
    static List<ReturnSeries> read(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            List<Row> rows = new CsvFormat().read(content);
            List<String> header = rows.get(0).cells();
            ReadOptions.Content kind =
                    header.contains("return") ? ReadOptions.Content.PERCENT_RETURNS : ReadOptions.Content.PRICES;
            SeriesTable table = new SeriesTable(rows, new ReadOptions(kind, null, null, null, null));
            return table
                    .select(header.contains("return") || header.contains("close") ? List.of() : List.of("all"))
                    .stream()
                    .map(table::series)
                    .toList();
        }
    }
}
