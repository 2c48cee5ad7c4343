package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of (ε²/h − 1)², for the forecast variance h: the heteroskedasticity-adjusted mean squared error. */
@Component
@PluginId("hmse")
public final class RelativeSquaredError implements Score {
    @Override
    public String summary() {
        return "The mean squared relative error of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, (variance, squaredShock) -> Math.pow(squaredShock / variance - 1, 2));
    }
}
