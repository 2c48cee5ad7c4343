package org.quantail.service.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.risk.Level;
import org.quantail.api.service.Data;
import org.quantail.judging.Capital;
import org.quantail.judging.ModelAssessment;
import org.quantail.series.ReadOptions;
import org.quantail.service.backtest.ForecastsFile;
import org.quantail.service.backtest.ModelComparison;
import org.quantail.service.input.DataOptions;
import org.quantail.service.input.InputReader;
import org.quantail.service.run.Run;
import org.quantail.support.rows.Fields;

/** Judges forecasts that were made elsewhere. */
public final class Evaluating {
    private final Run run;

    private Evaluating(Run run) {
        this.run = run;
    }

    /** Does the work. */
    public static BacktestResult run(Run run) {
        return new Evaluating(run).evaluate();
    }

    private BacktestResult evaluate() {
        List<ExternalForecasts> files = read();
        if (files.isEmpty()) {
            // Every file was refused, so this throws their reasons.
            run.results().finish();
        }
        ModelComparison comparison = new ModelComparison(run, files.get(0).levels());
        try (ForecastsFile daily = ForecastsFile.open(run, false)) {
            for (ExternalForecasts file : files) {
                for (ExternalForecasts.Forecasts model : file.models()) {
                    comparison.add(file.period(), entry(file, model), file.dates(), model.records());
                    if (daily != null) {
                        daily.write(file.period().series(), model.specification(), file.dates(), model.records());
                    }
                }
                comparison.settle(OptionalDouble.empty());
            }
            if (daily != null) {
                daily.commit();
            }
        }
        return comparison.finish(Optional.empty());
    }

    private List<ExternalForecasts> read() {
        InputReader reader = new InputReader(run);
        ReadOptions.Content content =
                new DataOptions(run.request()).readOptions().content();
        List<ExternalForecasts> files = new ArrayList<>();
        for (Data data : run.request().data()) {
            String name = reader.name(data);
            try {
                ExternalForecasts file = new ForecastReader(
                                run, content, warning -> run.results().warn(name + ": " + warning))
                        .read(name, reader.table(data));
                if (!files.isEmpty() && !file.levels().equals(files.get(0).levels())) {
                    throw new InputException("its columns are named for other levels than those of "
                            + files.get(0).period().series() + ". Evaluate it in a run of its own.");
                }
                files.add(file);
            } catch (InputException e) {
                run.results().refuse(name, data.name(), e);
            }
        }
        return files;
    }

    private ModelComparison.Entry entry(ExternalForecasts file, ExternalForecasts.Forecasts model) {
        return new ModelComparison.Entry(
                model.specification(),
                ModelAssessment.Origin.ELSEWHERE,
                0,
                level -> Fields.of(file.period().series(), model.specification())
                        .at(file.levels().get(level), file.period().horizon())
                        .put("column", file.column())
                        .put("var_column", model.columns().get(level)),
                level -> Optional.empty(),
                (level, tested) -> capital(model, level, tested),
                run.results()::add);
    }

    private Capital capital(ExternalForecasts.Forecasts model, Level level, ModelAssessment.AtLevel tested) {
        boolean scaled = run.request().has("sqrt-time");
        Capital.Source source = scaled ? Capital.Source.SQRT_TIME : Capital.Source.COLUMN;
        TrackRecord oneDay = model.at(level).orElseThrow();
        if (oneDay.size() < Capital.BACKTEST_DAYS) {
            return Capital.tooShort(source, oneDay.size());
        }
        double[] shortfall = model.at(new Level(Capital.ES_ALPHA, level.side()))
                .filter(record -> scaled)
                .flatMap(TrackRecord::expectedShortfall)
                .orElse(new double[0]);
        return Capital.of(source, tested, model.tenDay().orElse(oneDay.valueAtRisk()), shortfall);
    }
}
