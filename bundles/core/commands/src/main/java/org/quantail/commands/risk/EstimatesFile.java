package org.quantail.commands.risk;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.output.CsvOutput;
import org.quantail.commands.runs.Recording;
import org.quantail.engine.forecast.JobResult;

/** The estimates of every refit, for a run that is kept. */
final class EstimatesFile {
    private final Optional<CsvWriter> csv;
    private @Nullable List<String> lastWritten;

    EstimatesFile(Recording recording) {
        csv = recording.file("estimates.csv").map(CsvOutput::writer);
        csv.ifPresent(rows -> rows.writeRecord("date", "series", "mean", "model", "dist", "parameter", "estimate"));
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
        if (names.equals(lastWritten)) {
            return;
        }
        lastWritten = names;
        for (JobResult.AcceptedRefit refit : outcome.whole().acceptedRefits()) {
            String date = ForecastsFile.date(outcome.input().series().dates(), refit.day());
            refit.parameters().forEach((parameter, estimate) -> {
                CsvWriter.CsvWriterRecord row = csv.get().writeRecord().writeField(date);
                names.forEach(row::writeField);
                row.writeField(CsvOutput.cell(parameter))
                        .writeField(CsvOutput.cell(estimate))
                        .endRecord();
            });
        }
    }

    void finish() {
        csv.ifPresent(ForecastsFile::flush);
    }
}
