package org.quantail.commands.risk;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Risk;
import org.quantail.commands.Console;
import org.quantail.commands.Fields;
import org.quantail.commands.FileErrors;
import org.quantail.commands.output.CsvOutput;
import org.quantail.engine.forecast.Level;
import org.quantail.engine.forecast.PeriodForecast;

/** The CSV file of daily forecasts. It takes its name only when it is whole, so a failed run leaves an older one as it was. */
final class ForecastsFile implements AutoCloseable {
    private static final List<String> COLUMNS = List.of(
            "date", "series", "mean", "model", "dist", "method", "alpha", "side", "return", "sigma", "pit", "var",
            "es");

    private final String name;
    private final Path target;
    private final Path written;
    private final OutputStream stream;
    private final CsvWriter csv;

    private ForecastsFile(Console console, String name, List<String> inputs) {
        this.name = name;
        Path named = console.resolve(name);
        try {
            for (String input : inputs) {
                if (Files.exists(named)
                        && Files.exists(console.resolve(input))
                        && Files.isSameFile(named, console.resolve(input))) {
                    throw new InputException("--forecasts " + name + " would overwrite the prices. Name another file.");
                }
            }
            // A pipe or a device cannot be replaced, so it is written to directly.
            boolean replaceable = Files.isRegularFile(named) || !Files.exists(named);
            this.target = Files.isRegularFile(named) ? named.toRealPath() : named;
            this.written = replaceable
                    ? target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part")
                    : target;
            this.stream = Files.newOutputStream(written);
            this.csv = CsvOutput.writer(stream);
            if (replaceable) {
                written.toFile().deleteOnExit();
            }
        } catch (IOException e) {
            throw new InputException("--forecasts " + name + ": " + FileErrors.explain(named, e), e);
        }
        csv.writeRecord(COLUMNS);
    }

    /** Opens the file that {@code --forecasts} names, if it names one. */
    static @Nullable ForecastsFile open(Console console, @Nullable String name, List<String> inputs) {
        return name == null ? null : new ForecastsFile(console, name, inputs);
    }

    void write(Plan.Outcome outcome) {
        List<String> names = cells(outcome.cell().fields(outcome.input().name()));
        List<Level> levels = outcome.job().levels();
        for (int i = 0; i < levels.size(); i++) {
            for (PeriodForecast period : outcome.own().periods()) {
                Risk risk = period.risks().get(i);
                write(
                        date(outcome.input().series().dates(), period.day()),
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

    void write(Book book, Book.Forecasts model) {
        List<String> names = cells(book.names(model));
        double[] missing = new double[book.trial().periods()];
        Arrays.fill(missing, Double.NaN);
        for (TrackRecord record : model.records()) {
            List<double[]> columns = List.of(
                    record.returns(),
                    record.sigma().orElse(missing),
                    record.pit().orElse(missing),
                    record.valueAtRisk(),
                    record.expectedShortfall().orElse(missing));
            IntStream.range(0, record.size())
                    .forEach(row -> write(
                            date(book.dates(), row),
                            names,
                            new Level(record.alpha(), record.side()),
                            columns.stream().mapToDouble(column -> column[row]).toArray()));
        }
    }

    private static List<String> cells(Fields names) {
        return names.toMap().values().stream().map(CsvOutput::cell).toList();
    }

    private static String date(List<LocalDate> dates, int day) {
        return dates.isEmpty() ? String.valueOf(day + 1) : dates.get(day).toString();
    }

    private void write(String date, List<String> names, Level level, double... numbers) {
        List<String> row = new ArrayList<>(COLUMNS.size());
        row.add(date);
        row.addAll(names);
        row.add(CsvOutput.cell(level.alpha()));
        row.add(RiskOptions.word(level.side()));
        Arrays.stream(numbers).mapToObj(CsvOutput::cell).forEach(row::add);
        try {
            csv.writeRecord(row);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        }
    }

    void commit() {
        try {
            csv.close();
            if (!written.equals(target)) {
                Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "--forecasts " + name + " could not be written: " + FileErrors.explain(target, cause), cause);
    }

    @Override
    public void close() {
        try (stream) {
            if (!written.equals(target)) {
                Files.deleteIfExists(written);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
