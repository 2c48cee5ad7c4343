package org.quantail.api.service;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.quantail.api.InputException;
import org.quantail.api.result.BacktestResult;
import org.quantail.api.result.DescribeResult;
import org.quantail.api.result.FitResult;
import org.quantail.api.result.ForecastResult;
import org.quantail.api.result.Result;
import org.quantail.api.result.SimulateResult;

/**
 * All that Quantail computes. A bundle gets it by {@code @Reference}, and any other program from {@link Quantail}. The
 * commands of the same names call it, so they give the same digits.
 *
 * <p>Any number of threads may call it. A call uses the plugins that serve when it begins, whatever is deployed
 * meanwhile, and ends in one of three ways:
 *
 * <ul>
 *   <li>It returns a result. Where one model or series of several has failed, {@link Result#failures()} says so.
 *   <li>It throws {@link InputException}, because the request or its data leave nothing to compute.
 *   <li>It throws {@link CancellationException}, because its thread was interrupted, as by {@code Future.cancel(true)}.
 * </ul>
 */
@ProviderType
public interface RiskService {
    /** Says what was read, with summary statistics and tests of the returns. */
    DescribeResult describe(DescribeRequest request);

    /** Estimates models by maximum likelihood. */
    FitResult fit(FitRequest request);

    /** Forecasts VaR and ES for the period after the data. */
    ForecastResult forecast(ForecastRequest request);

    /** Tests and ranks models on how they would have forecast past days. */
    BacktestResult backtest(BacktestRequest request);

    /** Tests and ranks forecasts that were made elsewhere. */
    BacktestResult evaluate(EvaluateRequest request);

    /** Draws paths of returns. */
    SimulateResult simulate(SimulateRequest request);

    /** Returns the same service, whose calls report to this listener and to no other. */
    RiskService withListener(RunListener listener);
}
