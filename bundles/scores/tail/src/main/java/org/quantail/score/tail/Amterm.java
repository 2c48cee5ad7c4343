package org.quantail.score.tail;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The average multiple of tail event to risk measure: the mean of loss/VaR over the exceedances (Hendricks 1996). */
@Component
@PluginId("amterm")
public final class Amterm implements Score {
    @Override
    public String summary() {
        return "The mean of loss over VaR when VaR was exceeded";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Losses.multiples(record).stream().flatMapToDouble(Arrays::stream).average();
    }
}
