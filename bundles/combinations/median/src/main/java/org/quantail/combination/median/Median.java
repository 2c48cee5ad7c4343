package org.quantail.combination.median;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;

/** VaR is the median of the members' VaRs, and ES that of their ESs. A few wild members do not move it. */
@Component
@PluginId("median")
public final class Median implements Combination {
    @Override
    public String summary() {
        return "The median of the members";
    }

    @Override
    public Weighting start(Level level, int members) {
        return figures -> {
            List<Integer> order = IntStream.range(0, members)
                    .filter(i -> Double.isFinite(figures[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> figures[i]))
                    .toList();
            double[] weights = new double[members];
            weights[order.get((order.size() - 1) / 2)] += 0.5;
            weights[order.get(order.size() / 2)] += 0.5;
            return weights;
        };
    }
}
