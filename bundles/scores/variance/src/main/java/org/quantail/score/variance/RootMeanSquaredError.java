package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The root of the mean of (h − ε²)², for the forecast variance h. */
@Component
@PluginId("rmse")
public final class RootMeanSquaredError implements Score {
    @Override
    public String summary() {
        return "The root mean squared error of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, Errors::squared).stream().map(Math::sqrt).findFirst();
    }
}
