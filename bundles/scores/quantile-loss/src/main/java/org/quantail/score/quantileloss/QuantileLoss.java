package org.quantail.score.quantileloss;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of (1[loss &gt; VaR] − α)·(loss − VaR). The true quantile minimises its expectation, so it can rank models. */
@Component
@PluginId("quantile-loss")
public final class QuantileLoss implements Score {
    @Override
    public String summary() {
        return "Pinball loss: charges for losses beyond VaR and for capital held in vain";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Arrays.stream(penalties(record).orElseThrow()).average();
    }

    @Override
    public Optional<double[]> penalties(TrackRecord record) {
        double[] losses = record.losses();
        double[] valueAtRisk = record.valueAtRisk();
        return Optional.of(IntStream.range(0, record.size())
                .mapToDouble(t -> losses[t] - valueAtRisk[t])
                .map(excess -> ((excess > 0 ? 1 : 0) - record.alpha()) * excess)
                .toArray());
    }
}
