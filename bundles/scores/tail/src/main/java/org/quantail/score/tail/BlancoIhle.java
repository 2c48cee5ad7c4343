package org.quantail.score.tail;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The sum over exceedances of (loss − VaR)/VaR (Blanco and Ihle 1999). */
@Component
@PluginId("blanco-ihle")
public final class BlancoIhle implements Score {
    @Override
    public String summary() {
        return "The sum of the losses beyond VaR, each as a share of it";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Losses.multiples(record).stream()
                .mapToDouble(multiples ->
                        Arrays.stream(multiples).map(multiple -> multiple - 1).sum())
                .findFirst();
    }
}
