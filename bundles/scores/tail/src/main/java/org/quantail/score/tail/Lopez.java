package org.quantail.score.tail;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The sum over exceedances of 1 + (loss − VaR)², less their expected number αn (Lopez 1999). It depends on the unit. */
@Component
@PluginId("lopez")
public final class Lopez implements Score {
    @Override
    public String summary() {
        return "Exceedances and their squared sizes, less the expected number";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return OptionalDouble.of(Losses.beyondVar(record, (loss, valueAtRisk) -> 1 + Math.pow(loss - valueAtRisk, 2))
                        .sum()
                - record.alpha() * record.size());
    }
}
