package org.quantail.commands.risk;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.risk.Risk;
import org.quantail.commands.Console;
import org.quantail.commands.FileErrors;
import org.quantail.commands.output.CsvOutput;
import org.quantail.engine.forecast.Level;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.series.ReturnSeries;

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

    ForecastsFile(Console console, String name, List<String> inputs) {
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

    void write(Plan.Outcome outcome) {
        ReturnSeries series = outcome.input().series();
        List<String> names = outcome.cell().fields(outcome.input().name()).toMap().values().stream()
                .map(CsvOutput::cell)
                .toList();
        List<Level> levels = outcome.job().levels();
        try {
            for (int i = 0; i < levels.size(); i++) {
                for (PeriodForecast period : outcome.own().periods()) {
                    List<String> row = new ArrayList<>(COLUMNS.size());
                    row.add(series.date(period.day())
                            .map(String::valueOf)
                            .orElseGet(() -> String.valueOf(period.day() + 1)));
                    row.addAll(names);
                    Risk risk = period.risks().get(i);
                    Stream.of(
                                    levels.get(i).alpha(),
                                    RiskOptions.word(levels.get(i).side()),
                                    period.realised(),
                                    period.sigma(),
                                    period.pit(),
                                    risk.valueAtRisk(),
                                    risk.expectedShortfall())
                            .map(CsvOutput::cell)
                            .forEach(row::add);
                    csv.writeRecord(row);
                }
            }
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
