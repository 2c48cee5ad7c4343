package org.quantail.score.variance;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of ln |h − ε²|, over the periods in which the forecast variance h differs from ε². */
@Component
@PluginId("mlae")
public final class MeanLogAbsoluteError implements Score {
    @Override
    public String summary() {
        return "The mean logarithm of the absolute error of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.logs(record, (variance, squaredShock) -> Math.abs(variance - squaredShock))
                .average();
    }
}
