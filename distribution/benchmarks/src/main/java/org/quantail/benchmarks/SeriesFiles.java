package org.quantail.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.quantail.api.data.Row;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Sample;
import org.quantail.format.csv.CsvFormat;
import org.quantail.series.ReadOptions;
import org.quantail.series.ReturnSeries;
import org.quantail.series.SeriesTable;
import org.quantail.series.measure.Measure;
import org.quantail.series.measure.Measures;
import org.quantail.series.measure.OmittedRows;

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

    /** Returns the closes of a file of bars as returns, with the best measure that it offers. */
    static Sample measured(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            SeriesTable table = new SeriesTable(new CsvFormat().read(content), ReadOptions.DEFAULTS);
            int column = table.select(List.of()).get(0);
            ReturnSeries series = table.series(column);
            Measure measure =
                    new Measures(table, column, series, OmittedRows.NONE).measure(Optional.empty(), Optional.empty());
            return Sample.of(series.returns()).withInput(ModelInput.MEASURE, measure.values());
        }
    }
}
