package org.quantail.score.tail;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean loss of the periods in which VaR was exceeded. */
@Component
@PluginId("realised-es")
public final class RealisedShortfall implements Score {
    @Override
    public String summary() {
        return "The mean loss when VaR was exceeded";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Losses.beyondVar(record, (loss, valueAtRisk) -> loss).average();
    }
}
