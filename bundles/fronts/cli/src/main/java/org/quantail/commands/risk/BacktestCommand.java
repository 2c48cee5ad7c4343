package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.RiskService;
import picocli.CommandLine;

/** Forecasts past days from the days before them, and judges the forecasts. */
@CommandLine.Command(
        name = "backtest",
        description = {
            "Test and rank models on how they would have forecast past days.",
            "With no --model, --dist or --method, it compares the grid of the setting backtest.grid, in lib/defaults.properties."
        },
        footer = {
            "  quantail backtest prices.csv",
            "  quantail backtest prices.csv --model garch,aparch --dist t,skewt --alpha 0.01 --details",
            "  quantail backtest prices.csv --model gjr --side long --capital --position 1000000",
            "  quantail backtest a.csv b.csv --window 500 --refit 20 --forecasts daily.csv --format csv",
            "  quantail backtest prices.csv --out runs/today --resume",
            "  quantail backtest stocks.csv --weights book.csv --correlation none,ewma,dcc --refit 20"
        })
final class BacktestCommand extends VerdictCommand<BacktestRequest> {
    @CommandLine.Parameters(paramLabel = "FILE", arity = "1..*", description = "Daily prices. - is standard input.")
    private List<String> files = new ArrayList<>();

    BacktestCommand() {
        super(BacktestRequest.of(), RiskService::backtest);
    }

    @Override
    List<String> files() {
        return files;
    }
}
