package com.example.risk;

import java.nio.file.Path;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.Forecast;
import org.quantail.api.result.ForecastResult;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Verdict;
import org.quantail.api.risk.Side;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.Data;
import org.quantail.api.service.ForecastRequest;
import org.quantail.api.service.Quantail;

/** Backtests some models, and forecasts with the one to use. */
public final class ChooseAndForecast {
    private ChooseAndForecast() {}

    /** Takes the folder of an installation, and a file of prices. */
    public static void main(String[] arguments) {
        Data prices = Data.file(Path.of(arguments[1]));
        try (Quantail quantail = Quantail.start(Path.of(arguments[0]))) {
            BacktestRequest request = BacktestRequest.of(prices)
                    .models("gjr", "egarch")
                    .distributions("skewt")
                    .sides(Side.LONG)
                    .refit(20);
            BacktestResult backtest = quantail.risk().backtest(request);
            backtest.warnings().forEach(System.err::println);
            Verdict verdict = backtest.verdicts().get(0);
            System.out.println(verdict.text());

            RankedModel model = verdict.choice().orElseThrow();
            ForecastResult tomorrow =
                    quantail.risk().forecast(ForecastRequest.following(request, model.specification()));
            tomorrow.warnings().forEach(System.err::println);
            for (Forecast forecast : tomorrow.forecasts()) {
                System.out.println("VaR at " + forecast.level().alpha() + ": "
                        + forecast.risk().valueAtRisk());
            }
        }
    }
}
