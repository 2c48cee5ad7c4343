package org.quantail.service.fit;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.engine.estimation.Curves;
import org.quantail.engine.estimation.Evaluation;
import org.quantail.engine.estimation.Explained;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.work.Workers;
import org.quantail.service.host.Recording;
import org.quantail.service.run.ResultBuilder;
import org.quantail.support.rows.CsvOutput;

/** What a kept run holds of each fit beyond its results, so that its report needs neither the data nor the plugins. */
final class FitRecords {
    private final Recording recording;
    private final CsvWriter residuals;
    private final CsvWriter curves;
    private final Set<List<String>> written = new HashSet<>();
    private @Nullable CsvWriter regimes;

    private record Picture(
            double[] sigma,
            double[] standardised,
            double[] pit,
            Curves.Curve newsImpact,
            Curves.Curve density,
            List<Explained.Daily> regimes) {
        static Picture of(Fitted fitted) {
            fitted.cell().plugins().forEach(part -> Workers.enter(part.plugin()));
            Fit fit = fitted.fit();
            Curves curves = new Curves(Evaluation.of(
                    fit.spec(), fit.estimate().values(), fitted.input().sample()));
            return new Picture(
                    curves.volatilities(),
                    curves.standardised(),
                    fit.sample().pit(),
                    curves.newsImpact(),
                    curves.density(),
                    fit.sample().regimes());
        }
    }

    private FitRecords(Recording recording, CsvWriter residuals, CsvWriter curves) {
        this.recording = recording;
        this.residuals = residuals;
        this.curves = curves;
        residuals.writeRecord("date", "series", "mean", "model", "dist", "sigma", "standardised", "pit");
        curves.writeRecord("curve", "series", "mean", "model", "dist", "x", "y");
    }

    /** Opens the files, if the run is kept. */
    static Optional<FitRecords> open(Recording recording) {
        return recording
                .file("residuals.csv")
                .flatMap(residuals -> recording
                        .file("curves.csv")
                        .map(curves ->
                                new FitRecords(recording, CsvOutput.writer(residuals), CsvOutput.writer(curves))));
    }

    void write(Fitted fitted, Workers workers, ResultBuilder results) {
        workers.submit(() -> Optional.of(Picture.of(fitted)))
                .await(failure -> {
                    results.warn("no charts for " + fitted.cell().explain(fitted.input(), failure));
                    return Optional.empty();
                })
                .ifPresent(picture -> write(fitted, picture));
    }

    private void write(Fitted fitted, Picture picture) {
        List<String> names = fitted.names();
        // Two searches over orders may pick the same model.
        if (!written.add(names)) {
            return;
        }
        for (int t = 0; t < picture.sigma().length; t++) {
            String date = CsvOutput.date(fitted.input().series().dates(), t);
            row(residuals, date, names, picture.sigma()[t], picture.standardised()[t], picture.pit()[t]);
        }
        write("news_impact", names, picture.newsImpact());
        write("density", names, picture.density());
        CsvOutput.flush(residuals);
        CsvOutput.flush(curves);
        for (int k = 0; k < picture.regimes().size(); k++) {
            write(fitted, k + 1, picture.regimes().get(k));
        }
    }

    /** Only a run with regimes has their file. */
    private void write(Fitted fitted, int regime, Explained.Daily daily) {
        if (regimes == null) {
            regimes = CsvOutput.writer(recording.file("regimes.csv").orElseThrow())
                    .writeRecord(
                            "date", "series", "mean", "model", "dist", "regime", "predicted", "filtered", "smoothed");
        }
        List<String> names = Stream.concat(fitted.names().stream(), Stream.of(String.valueOf(regime)))
                .toList();
        for (int t = 0; t < daily.predicted().length; t++) {
            String date = CsvOutput.date(fitted.input().series().dates(), t);
            row(regimes, date, names, daily.predicted()[t], daily.filtered()[t], daily.smoothed()[t]);
        }
        CsvOutput.flush(regimes);
    }

    private void write(String name, List<String> names, Curves.Curve curve) {
        for (int i = 0; i < curve.x().length; i++) {
            row(curves, name, names, curve.x()[i], curve.y()[i]);
        }
    }

    private static void row(CsvWriter csv, String first, List<String> names, double... numbers) {
        CsvWriter.CsvWriterRecord row = csv.writeRecord().writeField(first);
        names.forEach(row::writeField);
        DoubleStream.of(numbers).mapToObj(CsvOutput::cell).forEach(row::writeField);
        row.endRecord();
    }
}
