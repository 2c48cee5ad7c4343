package org.quantail.api.combination;

import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;
import org.quantail.api.risk.Level;

/**
 * A way to make one VaR and one ES of those of several members. It gives weights, so the platform can also combine what
 * follows from the figures, such as amounts of money and marginals.
 */
@ConsumerType
public interface Combination extends Plugin {
    /** Returns a weighting of some members at one level, which has seen no period yet. */
    Weighting start(Level level, int members);

    /** Tells whether weights depend on past periods. A single forecast is then preceded by a short backtest. */
    default boolean learns() {
        return false;
    }
}
