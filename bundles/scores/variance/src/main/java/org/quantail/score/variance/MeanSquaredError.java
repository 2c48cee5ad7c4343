package org.quantail.score.variance;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of (h − ε²)². The true variance h minimises its expectation, so it can rank models (Patton 2011). */
@Component
@PluginId("mse")
public final class MeanSquaredError implements Score {
    @Override
    public String summary() {
        return "The mean squared error of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, Errors::squared);
    }

    @Override
    public Optional<double[]> penalties(TrackRecord record) {
        return Errors.terms(record, Errors::squared);
    }
}
