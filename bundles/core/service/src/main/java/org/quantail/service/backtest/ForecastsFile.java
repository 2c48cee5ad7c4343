package org.quantail.service.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.result.Specification;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.service.plan.Plan;
import org.quantail.service.run.PendingFile;
import org.quantail.service.run.Run;
import org.quantail.support.rows.CsvOutput;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** The daily forecasts as CSV, which go to disk as they are made. */
public final class ForecastsFile implements AutoCloseable {
    private static final List<String> COLUMNS = List.of(
            "date", "series", "mean", "model", "dist", "method", "alpha", "side", "return", "sigma", "pit", "var",
            "es");

    private final List<CsvWriter> copies;
    private final Optional<PendingFile> named;
    private final boolean correlated;

    private ForecastsFile(Optional<OutputStream> kept, Optional<PendingFile> named, boolean correlated) {
        this.correlated = correlated;
        this.named = named;
        this.copies = Stream.<OutputStream>concat(kept.stream(), named.stream())
                .map(CsvOutput::writer)
                .toList();
        writeRow(COLUMNS, "correlation");
    }

    /** Opens the file that {@code --forecasts} names, and that of a run which is kept. Returns null if there is neither. Only a run that is {@code correlated} has that column. */
    public static @Nullable ForecastsFile open(Run run, boolean correlated) {
        Optional<OutputStream> kept = run.recording().file("forecasts.csv");
        Optional<PendingFile> named = run.output("forecasts");
        return kept.isEmpty() && named.isEmpty() ? null : new ForecastsFile(kept, named, correlated);
    }

    void write(Plan.Outcome outcome) {
        List<String> names = cells(outcome.cell().fields(outcome.input().name()));
        List<Level> levels = outcome.job().levels();
        for (int i = 0; i < levels.size(); i++) {
            for (PeriodForecast period : outcome.own().periods()) {
                Risk risk = period.risks().get(i);
                write(
                        CsvOutput.date(outcome.input().series().dates(), period.day()),
                        names,
                        levels.get(i),
                        period.realised(),
                        period.sigma(),
                        period.pit(),
                        risk.valueAtRisk(),
                        risk.expectedShortfall());
            }
        }
    }

    /** Writes forecasts that were made elsewhere. */
    public void write(String series, Specification model, List<LocalDate> dates, List<TrackRecord> records) {
        List<String> names = cells(Fields.of(series, model));
        double[] missing = new double[records.get(0).size()];
        Arrays.fill(missing, Double.NaN);
        for (TrackRecord record : records) {
            List<double[]> columns = List.of(
                    record.returns(),
                    record.sigma().orElse(missing),
                    record.pit().orElse(missing),
                    record.valueAtRisk(),
                    record.expectedShortfall().orElse(missing));
            IntStream.range(0, record.size())
                    .forEach(row -> write(
                            CsvOutput.date(dates, row),
                            names,
                            new Level(record.alpha(), record.side()),
                            columns.stream().mapToDouble(column -> column[row]).toArray()));
        }
    }

    /** Returns the cells of the columns that name a result, and then that of its correlation model. */
    private static List<String> cells(Fields names) {
        Map<String, @Nullable Object> values = names.toMap();
        return Stream.of("series", "mean", "model", "dist", "method", "correlation")
                .map(name -> CsvOutput.cell(values.get(name)))
                .toList();
    }

    private void write(String date, List<String> names, Level level, double... numbers) {
        List<String> row = new ArrayList<>(COLUMNS.size());
        row.add(date);
        row.addAll(names.subList(0, names.size() - 1));
        row.add(CsvOutput.cell(level.alpha()));
        row.add(Text.side(level.side()));
        Arrays.stream(numbers).mapToObj(CsvOutput::cell).forEach(row::add);
        writeRow(row, names.get(names.size() - 1));
    }

    private void writeRow(List<String> cells, String correlation) {
        List<String> row = correlated
                ? Stream.concat(cells.stream(), Stream.of(correlation)).toList()
                : cells;
        copies.forEach(csv -> csv.writeRecord(row));
    }

    /** Ends the files, which are whole. */
    public void commit() {
        copies.forEach(CsvOutput::flush);
        named.ifPresent(PendingFile::commit);
    }

    @Override
    public void close() {
        named.ifPresent(PendingFile::close);
    }
}
