package org.quantail.service.fit;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.stream.Stream;
import org.quantail.engine.estimation.Explained;
import org.quantail.series.ReturnSeries;
import org.quantail.service.plan.Model;
import org.quantail.service.run.PendingFile;
import org.quantail.support.rows.CsvOutput;

/** The CSV file of each day's volatility under some fits. A run in which no fit succeeds leaves an older one as it was. */
final class VolatilityFile implements AutoCloseable {
    private final PendingFile file;
    private final CsvWriter csv;
    private boolean empty = true;

    VolatilityFile(PendingFile file) {
        this.file = file;
        csv = CsvOutput.writer(file)
                .writeRecord("date", "series", "mean", "model", "dist", "return", "predicted", "filtered", "smoothed");
    }

    void add(Fitted fitted, Explained.Volatilities volatilities) {
        ReturnSeries series = fitted.input().series();
        Model model = fitted.model();
        double[] returns = fitted.input().sample().values();
        for (int t = 0; t < returns.length; t++) {
            csv.writeRecord(Stream.of(
                            CsvOutput.date(series.dates(), t),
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
        CsvOutput.flush(csv);
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
