package org.quantail.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.Specification;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.RiskService;
import org.quantail.api.service.RunListener;

/** A backtest with each row's daily forecasts, by label and then by level. */
record DailyForecasts(BacktestResult result, Map<String, List<TrackRecord>> byLabel, List<LocalDate> dates) {
    static DailyForecasts of(RiskService risk, BacktestRequest request) {
        Map<String, List<TrackRecord>> byLabel = new LinkedHashMap<>();
        List<LocalDate> days = new ArrayList<>();
        BacktestResult result = risk.withListener(new RunListener() {
                    @Override
                    public void forecasts(
                            String series, Specification model, List<LocalDate> dates, TrackRecord forecasts) {
                        byLabel.computeIfAbsent(model.label(), unused -> new ArrayList<>())
                                .add(forecasts);
                        days.addAll(days.isEmpty() ? dates : List.of());
                    }
                })
                .backtest(request);
        return new DailyForecasts(result, byLabel, days);
    }

    List<TrackRecord> of(String label) {
        return Objects.requireNonNull(byLabel.get(label), label);
    }

    /** Returns the forecasts at a level that are the plain mean of some rows'. */
    TrackRecord mean(List<String> labels, int level) {
        TrackRecord any = of(labels.get(0)).get(level);
        double[] mean = new double[any.size()];
        for (String label : labels) {
            double[] own = of(label).get(level).valueAtRisk();
            Arrays.setAll(mean, t -> mean[t] + own[t] / labels.size());
        }
        return TrackRecord.of(any.alpha(), any.side(), any.returns(), mean);
    }

    /** Returns the quantile loss of that mean over another row's on some days, averaged over the levels. */
    double relativeLoss(List<String> labels, String against, int from, int to) {
        return IntStream.range(0, of(against).size())
                .mapToDouble(level ->
                        loss(mean(labels, level), from, to) / loss(of(against).get(level), from, to))
                .average()
                .orElseThrow();
    }

    private static double loss(TrackRecord record, int from, int to) {
        double[] losses = record.losses();
        double[] limits = record.valueAtRisk();
        return IntStream.range(from, to)
                .mapToDouble(t -> (losses[t] - limits[t]) * ((losses[t] > limits[t] ? 1 : 0) - record.alpha()))
                .sum();
    }
}
