package org.quantail.score.tail;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of |exceedances − 100α| over every stretch of 100 consecutive periods. */
@Component
@PluginId("hit-mape")
public final class HitMape implements Score {
    private static final int STRETCH = 100;

    @Override
    public String summary() {
        return "How far the exceedances in 100 periods are from their expected number";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        boolean[] hits = record.hits();
        int[] before = new int[hits.length + 1];
        for (int t = 0; t < hits.length; t++) {
            before[t + 1] = before[t] + (hits[t] ? 1 : 0);
        }
        return IntStream.rangeClosed(STRETCH, hits.length)
                .mapToDouble(end -> Math.abs(before[end] - before[end - STRETCH] - STRETCH * record.alpha()))
                .average();
    }
}
