package org.quantail.itests.plugins;

import java.nio.file.Path;
import java.util.function.Function;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.Data;
import org.quantail.api.service.RiskService;

/** A vendor's component that is no plugin. It offers a backtest of its own, which the risk service runs. */
public final class NightlyBacktest implements Function<Path, Double> {
    private RiskService risk;

    @Override
    public Double apply(Path prices) {
        Level level = new Level(0.01, Side.LONG);
        return risk.backtest(BacktestRequest.of(Data.file(prices))
                        .models("gjr")
                        .alphas(0.01)
                        .sides(Side.LONG)
                        .testDays(300)
                        .refit(50))
                .verdicts()
                .get(0)
                .models()
                .get(0)
                .at(level)
                .average()
                .valueAtRisk();
    }
}
