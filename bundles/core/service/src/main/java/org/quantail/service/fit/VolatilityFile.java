package org.quantail.service.fit;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.engine.estimation.Explained;
import org.quantail.series.measure.Measure;
import org.quantail.service.run.PendingFile;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Spool;

/**
 * The CSV file of each day's volatility under some fits, and of the probabilities of their regimes. A run in which no fit
 * succeeds leaves an older one as it was.
 */
final class VolatilityFile implements AutoCloseable {
    private static final List<String> VIEWS = List.of("predicted", "filtered", "smoothed");

    private final PendingFile file;
    // The header depends on every fit.
    private final List<Rows> fits = new Spool<>();
    private final boolean measured;
    private int mostColumns;

    /** One fit's part of the file: its returns, and then each view of its volatility and of each regime. Its measure may be empty. */
    record Rows(List<String> dates, List<String> names, List<double[]> columns, double[] measure) {
        /** This runs on a worker. */
        static Rows of(Fitted fitted) {
            Explained sample = fitted.fit().sample();
            List<double[]> columns = new ArrayList<>();
            columns.add(fitted.input().sample().values());
            Stream.concat(Stream.of(sample.volatilities()), sample.regimes().stream())
                    .forEach(daily -> columns.addAll(List.of(daily.predicted(), daily.filtered(), daily.smoothed())));
            return new Rows(
                    IntStream.range(0, fitted.input().size())
                            .mapToObj(
                                    t -> CsvOutput.date(fitted.input().series().dates(), t))
                            .toList(),
                    fitted.names(),
                    columns,
                    fitted.measure().map(Measure::values).orElse(new double[0]));
        }
    }

    /** {@code measured} adds a column for the measure that some model reads. */
    VolatilityFile(PendingFile file, boolean measured) {
        this.measured = measured;
        this.file = file;
    }

    void add(Rows rows) {
        fits.add(rows);
        mostColumns = Math.max(mostColumns, rows.columns().size());
    }

    void commit() {
        if (fits.isEmpty()) {
            return;
        }
        List<String> header = new ArrayList<>(List.of("date", "series", "mean", "model", "dist", "return"));
        header.addAll(VIEWS);
        for (int regime = 1; regime < mostColumns / VIEWS.size(); regime++) {
            String prefix = "regime_" + regime + "_";
            VIEWS.forEach(view -> header.add(prefix + view));
        }
        if (measured) {
            header.add("measure");
        }
        CsvWriter csv = CsvOutput.writer(file).writeRecord(header);
        fits.forEach(rows -> write(csv, rows));
        CsvOutput.flush(csv);
        file.commit();
    }

    private void write(CsvWriter csv, Rows rows) {
        for (int t = 0; t < rows.dates().size(); t++) {
            List<String> cells = new ArrayList<>(List.of(rows.dates().get(t)));
            cells.addAll(rows.names());
            for (int i = 0; i < mostColumns; i++) {
                cells.add(
                        i < rows.columns().size()
                                ? CsvOutput.cell(rows.columns().get(i)[t])
                                : "");
            }
            if (measured) {
                cells.add(t < rows.measure().length ? CsvOutput.cell(rows.measure()[t]) : "");
            }
            csv.writeRecord(cells);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
