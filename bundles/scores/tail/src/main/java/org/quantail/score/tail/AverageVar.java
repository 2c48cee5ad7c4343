package org.quantail.score.tail;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of VaR. */
@Component
@PluginId("average-var")
public final class AverageVar implements Score {
    @Override
    public String summary() {
        return "The mean VaR: what the forecasts cost in capital";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Arrays.stream(record.valueAtRisk()).average();
    }
}
