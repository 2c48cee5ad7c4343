package org.quantail.combination.mean;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;

/** VaR and ES are the plain means of the members'. No weights are estimated, which is why it is hard to beat. */
@Component
@PluginId("mean")
public final class Mean implements Combination {
    @Override
    public String summary() {
        return "The mean of the members";
    }

    @Override
    public Weighting start(Level level, int members) {
        return figures -> {
            long present = Arrays.stream(figures).filter(Double::isFinite).count();
            return Arrays.stream(figures)
                    .map(figure -> Double.isFinite(figure) ? 1.0 / present : 0)
                    .toArray();
        };
    }
}
