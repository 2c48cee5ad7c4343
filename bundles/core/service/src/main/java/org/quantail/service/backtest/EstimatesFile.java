package org.quantail.service.backtest;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.forecast.JobResult;
import org.quantail.service.host.Recording;
import org.quantail.service.plan.Model;
import org.quantail.service.plan.Plan;
import org.quantail.support.rows.CsvOutput;

/** The estimates of every refit, for a run that is kept. */
final class EstimatesFile {
    private final Optional<CsvWriter> csv;
    private final boolean correlated;
    private @Nullable List<String> lastWritten;

    /** Only a run that is {@code correlated} has that column. */
    EstimatesFile(Recording recording, boolean correlated) {
        this.correlated = correlated;
        csv = recording.file("estimates.csv").map(CsvOutput::writer);
        csv.ifPresent(rows -> end(
                rows.writeRecord(),
                List.of("date", "series", "mean", "model", "dist", "parameter", "estimate"),
                "correlation"));
    }

    /** Methods that share a model follow one another, and its estimates are written with the first. */
    void write(Plan.Outcome outcome) {
        Model model = outcome.cell().model();
        if (csv.isEmpty() || model == null) {
            return;
        }
        List<String> names = List.of(
                CsvOutput.cell(outcome.input().name()),
                CsvOutput.cell(model.mean().label()),
                CsvOutput.cell(model.volatility().label()),
                CsvOutput.cell(model.distribution().label()));
        String correlation = CsvOutput.cell(model.correlationLabel());
        List<String> key = Stream.concat(names.stream(), Stream.of(correlation)).toList();
        if (key.equals(lastWritten)) {
            return;
        }
        lastWritten = key;
        for (JobResult.AcceptedRefit refit : outcome.whole().acceptedRefits()) {
            String date = CsvOutput.date(outcome.input().series().dates(), refit.day());
            refit.parameters().forEach((parameter, estimate) -> {
                CsvWriter.CsvWriterRecord row = csv.get().writeRecord().writeField(date);
                names.forEach(row::writeField);
                end(row, List.of(CsvOutput.cell(parameter), CsvOutput.cell(estimate)), correlation);
            });
        }
    }

    private void end(CsvWriter.CsvWriterRecord row, List<String> cells, String correlation) {
        cells.forEach(row::writeField);
        if (correlated) {
            row.writeField(correlation);
        }
        row.endRecord();
    }

    void finish() {
        csv.ifPresent(CsvOutput::flush);
    }
}
