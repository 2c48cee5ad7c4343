package org.quantail.commands.risk;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.commands.Console;
import org.quantail.engine.estimation.Explained;
import org.quantail.series.ReturnSeries;
import org.quantail.support.rows.CsvOutput;

/** The CSV file of each day's volatility under some fits. A run in which no fit succeeds leaves an older one as it was. */
final class VolatilityFile implements AutoCloseable {
    private final PendingFile file;
    private final CsvWriter csv;
    private boolean empty = true;

    VolatilityFile(Console console, String name, List<String> inputs) {
        file = new PendingFile(console, "--volatility", name, inputs);
        csv = CsvOutput.writer(file)
                .writeRecord("date", "series", "mean", "model", "dist", "return", "predicted", "filtered", "smoothed");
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

    void commit() {
        if (empty) {
            return;
        }
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
