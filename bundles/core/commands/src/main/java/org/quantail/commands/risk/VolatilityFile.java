package org.quantail.commands.risk;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.commands.AtomicFiles;
import org.quantail.commands.Console;
import org.quantail.commands.FileErrors;
import org.quantail.commands.output.CsvOutput;
import org.quantail.engine.estimation.Explained;
import org.quantail.series.ReturnSeries;

/** The CSV file of each day's volatility under some fits. A run in which no fit succeeds leaves an older one as it was. */
final class VolatilityFile {
    private final String option;
    private final Path target;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private final CsvWriter csv = CsvOutput.writer(content);
    private boolean empty = true;

    /** Refuses at once a file that could not, or should not, be written when the fits are done. */
    VolatilityFile(Console console, String name, List<String> inputs) {
        this.option = "--volatility " + name;
        this.target = console.resolve(name);
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(target)) {
            throw new InputException(option + " must name a file in a folder that exists.");
        }
        if (inputs.stream().map(console::resolve).anyMatch(this::isTarget)) {
            throw new InputException(option + " would overwrite the prices. Name another file.");
        }
        csv.writeRecord("date", "series", "mean", "model", "dist", "return", "predicted", "filtered", "smoothed");
    }

    private boolean isTarget(Path input) {
        try {
            return Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void add(Fitted fitted, Explained.Volatilities volatilities) {
        ReturnSeries series = fitted.input().series();
        Model model = fitted.model();
        double[] returns = fitted.input().sample().values();
        for (int t = 0; t < returns.length; t++) {
            csv.writeRecord(Stream.of(
                            series.date(t).map(String::valueOf).orElse(String.valueOf(t + 1)),
                            fitted.input().name(),
                            model.mean().label(),
                            model.volatility().label(),
                            model.distribution().label(),
                            returns[t],
                            volatilities.predicted()[t],
                            volatilities.filtered()[t],
                            volatilities.smoothed()[t])
                    .map(CsvOutput::cell)
                    .toList());
        }
        empty = false;
    }

    void write() {
        try {
            csv.close();
            if (!empty) {
                AtomicFiles.write(target, content.toByteArray());
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(option + " could not be written: " + FileErrors.explain(target, cause), cause);
    }
}
