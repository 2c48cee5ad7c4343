package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of |h − ε²|, for the forecast variance h. */
@Component
@PluginId("mad")
public final class MeanAbsoluteDeviation implements Score {
    @Override
    public String summary() {
        return "The mean absolute error of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, (variance, squaredShock) -> Math.abs(variance - squaredShock));
    }
}
