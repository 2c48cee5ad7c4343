package org.quantail.service;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.DescribeResult;
import org.quantail.api.result.FitResult;
import org.quantail.api.result.ForecastResult;
import org.quantail.api.result.SimulateResult;
import org.quantail.api.service.BacktestRequest;
import org.quantail.api.service.DescribeRequest;
import org.quantail.api.service.EvaluateRequest;
import org.quantail.api.service.FitRequest;
import org.quantail.api.service.ForecastRequest;
import org.quantail.api.service.Request;
import org.quantail.api.service.RiskService;
import org.quantail.api.service.RunListener;
import org.quantail.api.service.SimulateRequest;
import org.quantail.service.backtest.Backtesting;
import org.quantail.service.evaluate.Evaluating;
import org.quantail.service.fit.Describing;
import org.quantail.service.fit.Fitting;
import org.quantail.service.fit.Simulating;
import org.quantail.service.forecast.Forecasting;
import org.quantail.service.host.Environment;
import org.quantail.service.run.Run;

/** The service, as plain Java. Each call works in an environment of its own. */
public class StandardRiskService implements RiskService {
    private final Supplier<Environment> environments;
    private final RunListener listener;

    /** Creates the service, with no listener. */
    public StandardRiskService(Supplier<Environment> environments) {
        this(environments, new RunListener() {});
    }

    private StandardRiskService(Supplier<Environment> environments, RunListener listener) {
        this.environments = environments;
        this.listener = listener;
    }

    @Override
    public RiskService withListener(RunListener other) {
        return new StandardRiskService(environments, Objects.requireNonNull(other));
    }

    @Override
    public DescribeResult describe(DescribeRequest request) {
        return call(request, Describing::run);
    }

    @Override
    public FitResult fit(FitRequest request) {
        return call(request, Fitting::run);
    }

    @Override
    public ForecastResult forecast(ForecastRequest request) {
        return call(request, Forecasting::run);
    }

    @Override
    public BacktestResult backtest(BacktestRequest request) {
        return call(request, Backtesting::run);
    }

    @Override
    public BacktestResult evaluate(EvaluateRequest request) {
        return call(request, Evaluating::run);
    }

    @Override
    public SimulateResult simulate(SimulateRequest request) {
        return call(request, Simulating::run);
    }

    private <T> T call(Request<?> request, Function<Run, T> work) {
        request.check();
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try (Environment environment = environments.get()) {
            return Run.perform(request, environment, listener, work);
        } catch (CancellationException e) {
            // The flag was cleared so that the run could close its files. The caller's own code must still see it.
            Thread.currentThread().interrupt();
            throw e;
        }
    }
}
