package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of h − ε²: positive if the forecast variance h is too high. */
@Component
@PluginId("me")
public final class MeanError implements Score {
    @Override
    public String summary() {
        return "The bias of the variance forecast; positive if it is too high";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, (variance, squaredShock) -> variance - squaredShock);
    }
}
