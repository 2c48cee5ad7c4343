package org.quantail.score.tail;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of max(0, loss − VaR)/(α·ES) + VaR/ES + ln ES − 1, for ES above zero (Patton, Ziegel and Chen 2019). The true VaR and ES together minimise its expectation. A change of unit adds a constant, so only differences have a meaning. */
@Component
@PluginId("fz0")
public final class Fz0 implements Score {
    @Override
    public String summary() {
        return "Joint loss of VaR and ES; ranks models by both";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return penalties(record).stream().flatMapToDouble(Arrays::stream).average();
    }

    @Override
    public Optional<double[]> penalties(TrackRecord record) {
        double[] losses = record.losses();
        double[] valueAtRisk = record.valueAtRisk();
        return record.expectedShortfall()
                .map(shortfall -> IntStream.range(0, record.size())
                        .mapToDouble(t -> (Math.max(0, losses[t] - valueAtRisk[t]) / record.alpha() + valueAtRisk[t])
                                        / shortfall[t]
                                + Math.log(shortfall[t])
                                - 1)
                        .toArray())
                .filter(penalties -> Arrays.stream(penalties).allMatch(Double::isFinite));
    }
}
