package org.quantail.engine.holding;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;

/**
 * A book of one position. It is forecast as its asset's series of log returns is, and so agrees with that.
 *
 * @param weight its value over the base that results are a percentage of; negative for short
 */
public record OnePosition(double weight) implements Holding {
    @Override
    public double realised(double[] returns, int day, int days) {
        return 100 * weight * Math.expm1(Holding.super.realised(returns, day, days) / 100);
    }

    private Side ofAsset(Side ofBook) {
        return (weight > 0) == (ofBook == Side.LONG) ? Side.LONG : Side.SHORT;
    }

    @Override
    public RiskForecast express(RiskForecast asset, Consumer<String> warnings) {
        return new RiskForecast() {
            @Override
            public Risk risk(Side side, double alpha) {
                Risk share = MoneyLoss.of(asset, new Level(alpha, ofAsset(side)), 1, warnings);
                double size = 100 * Math.abs(weight);
                return new Risk(size * share.valueAtRisk(), size * share.expectedShortfall());
            }

            @Override
            public OptionalDouble mean() {
                return asset.mean().stream().map(mean -> weight * mean).findFirst();
            }

            @Override
            public OptionalDouble sigma() {
                return asset.sigma().stream()
                        .map(sigma -> Math.abs(weight) * sigma)
                        .findFirst();
            }

            @Override
            public OptionalDouble pit(double periodReturn) {
                return asset.pit(100 * Math.log1p(periodReturn / weight / 100)).stream()
                        .map(p -> weight > 0 ? p : 1 - p)
                        .findFirst();
            }

            @Override
            public List<Detail> details(Side side, double alpha) {
                return asset.details(ofAsset(side), alpha);
            }
        };
    }
}
