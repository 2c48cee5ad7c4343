package org.quantail.itests.plugins;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.ForecastResult;
import org.quantail.api.risk.Side;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.Data;
import org.quantail.api.service.ForecastRequest;
import org.quantail.api.service.Quantail;
import org.quantail.api.service.RiskService;
import org.quantail.api.service.RunListener;

/** A program with nothing but the API. Its arguments are an installation, prices, a jar, and the deployed jar that this replaces. */
public final class LongLivedProgram {
    private LongLivedProgram() {}

    /** Prints what it finds. */
    public static void main(String[] arguments) throws Exception {
        Data prices = Data.file(Path.of(arguments[1]));
        RiskService risk;
        BacktestResult unread;
        try (Quantail quantail = Quantail.start(Path.of(arguments[0]))) {
            risk = quantail.risk();
            String first = deployed(risk, prices);
            System.out.println(first);
            Files.copy(Path.of(arguments[2]), Path.of(arguments[3]), StandardCopyOption.REPLACE_EXISTING);
            while (deployed(risk, prices).equals(first)) {
                Thread.sleep(50);
            }
            System.out.println(deployed(risk, prices));
            cancel(risk, prices);
            unread = risk.backtest(BacktestRequest.of(prices).methods("hs").testDays(50));
        }
        unread.writeJson(OutputStream.nullOutputStream());
        System.out.println(unread.verdicts().get(0).periods() + " periods");
        try {
            deployed(risk, prices);
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        try (Stream<Path> left = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            System.out.println("temporary files: " + left.count());
        }
    }

    /** Returns the version of the deployed model, and the built-in one that forecasts as it does. */
    private static String deployed(RiskService risk, Data prices) {
        ForecastResult result = risk.forecast(ForecastRequest.of(prices)
                .models("ewma", "riskmetrics:0.9", "riskmetrics:0.8")
                .means("zero")
                .distributions("normal")
                .alphas(0.01)
                .sides(Side.LONG));
        double sigma = result.forecasts().get(0).sigma();
        return result.plugins().stream()
                        .filter(plugin -> !plugin.builtIn())
                        .findFirst()
                        .orElseThrow()
                        .version() + " is "
                + result.forecasts().stream()
                        .skip(1)
                        .filter(other -> Math.abs(other.sigma() - sigma) < 1e-10)
                        .findFirst()
                        .orElseThrow()
                        .specification()
                        .model()
                        .orElseThrow();
    }

    private static void cancel(RiskService risk, Data prices) {
        Thread caller = Thread.currentThread();
        try {
            risk.withListener(new RunListener() {
                        @Override
                        public void progress(long done, long total) {
                            if (done == 10) {
                                caller.interrupt();
                            }
                        }
                    })
                    .backtest(BacktestRequest.of(prices));
        } catch (CancellationException e) {
            System.out.println(Thread.interrupted() ? "cancelled, and still interrupted" : "cancelled");
        }
    }
}
