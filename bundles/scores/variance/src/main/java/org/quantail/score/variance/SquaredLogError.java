package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of ln²(ε²/h), for the forecast variance h, over the periods in which ε is not 0. */
@Component
@PluginId("r2log")
public final class SquaredLogError implements Score {
    @Override
    public String summary() {
        return "The mean squared error of the logarithm of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.logs(record, (variance, squaredShock) -> squaredShock / variance)
                .map(log -> log * log)
                .average();
    }
}
