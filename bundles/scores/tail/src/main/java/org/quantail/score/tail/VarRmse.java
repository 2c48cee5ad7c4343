package org.quantail.score.tail;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The root of the mean of (loss − VaR)², over all periods. */
@Component
@PluginId("var-rmse")
public final class VarRmse implements Score {
    @Override
    public String summary() {
        return "The root mean square distance of VaR from the loss";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        double[] losses = record.losses();
        double[] valueAtRisk = record.valueAtRisk();
        return OptionalDouble.of(Math.sqrt(IntStream.range(0, record.size())
                        .mapToDouble(t -> Math.pow(losses[t] - valueAtRisk[t], 2))
                        .sum()
                / record.size()));
    }
}
