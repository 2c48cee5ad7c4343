package org.quantail.engine.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;

/**
 * All that one method forecast in a job.
 *
 * @param periods the forecasts in order; incomplete after a failure
 * @param warnings what the method wants the user to know
 * @param failure what stopped the method or its model, if anything did
 */
public record MethodResult(
        List<PeriodForecast> periods,
        Set<String> warnings,
        @Nullable Throwable failure) {
    static MethodResult failed(Throwable failure) {
        return new MethodResult(List.of(), Set.of(), failure);
    }

    static MethodResult join(List<MethodResult> parts) {
        List<PeriodForecast> periods = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        Throwable failure = null;
        for (MethodResult part : parts) {
            failure = failure == null ? part.failure() : failure;
            periods.addAll(part.periods());
            warnings.addAll(part.warnings());
        }
        return new MethodResult(periods, warnings, failure);
    }

    /** Returns the forecasts at one of the job's levels, as backtests and scores take them. */
    public TrackRecord trackRecord(Job job, int levelIndex) {
        Level level = job.levels().get(levelIndex);
        TrackRecord record = TrackRecord.of(
                        level.alpha(),
                        level.side(),
                        column(PeriodForecast::realised),
                        column(period -> period.risks().get(levelIndex).valueAtRisk()))
                .withHorizon(job.horizon())
                .withExpectedShortfall(
                        column(period -> period.risks().get(levelIndex).expectedShortfall()));
        double[] mean = column(PeriodForecast::mean);
        double[] sigma = column(PeriodForecast::sigma);
        double[] pit = column(PeriodForecast::pit);
        record = Arrays.stream(mean).allMatch(Double::isFinite) ? record.withMean(mean) : record;
        record = Arrays.stream(sigma).allMatch(Double::isFinite) ? record.withSigma(sigma) : record;
        return Arrays.stream(pit).allMatch(Double::isFinite) ? record.withPit(pit) : record;
    }

    /** Returns the mean VaR and ES at one of the job's levels as fractions of the position's value, if the job asked for those. */
    public Optional<Risk> averageShare(int levelIndex) {
        return periods.get(0).shares().isEmpty()
                ? Optional.empty()
                : Optional.of(new Risk(
                        StatUtils.mean(
                                column(period -> period.shares().get(levelIndex).valueAtRisk())),
                        StatUtils.mean(
                                column(period -> period.shares().get(levelIndex).expectedShortfall()))));
    }

    private double[] column(ToDoubleFunction<PeriodForecast> field) {
        return periods.stream().mapToDouble(field).toArray();
    }

    /** Returns this result with more warnings. */
    public MethodResult warned(List<String> more) {
        Set<String> all = new LinkedHashSet<>(warnings);
        all.addAll(more);
        return new MethodResult(periods, all, failure);
    }
}
