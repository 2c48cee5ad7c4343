package org.quantail.engine.forecast;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Days;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.FittedModel;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.holding.Holding;
import org.quantail.engine.work.Workers;

/** One method's forecasts through a block. Its failure ends them, and leaves the other methods running. */
final class MethodRun {
    private final Job job;
    private final VarMethod method;
    private final Holding holding;
    private final List<PeriodForecast> periods = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Throwable failure;

    MethodRun(Job job, VarMethod method) {
        this.job = job;
        this.method = method;
        this.holding = job.valuation().holding();
    }

    /** Forecasts the periods of a refit, given the model on the eve of each day, if there is one. */
    void forecast(Refit refit, IntFunction<Optional<FittedModel>> models) {
        forecast(refit, models, Optional.empty());
    }

    /** Does the same, but has the method make its own estimates on another past, if one is given. */
    void forecast(Refit refit, IntFunction<Optional<FittedModel>> models, Optional<History> past) {
        if (failure != null) {
            return;
        }
        IntFunction<History> history = day ->
                new DayHistory(job, refit.windowStart(), day, models.apply(day).orElse(null), warnings);
        try {
            Workers.enter(method);
            Forecaster forecaster = method.fit(past.orElseGet(() -> history.apply(refit.windowEnd())));
            for (int period = 0; period < refit.periods(); period++) {
                Workers.heartbeat();
                int day = refit.firstDay() + period * job.horizon();
                periods.add(read(day, holding.express(forecaster.forecast(history.apply(day)), warnings::add)));
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failure = e;
        }
    }

    private PeriodForecast read(int day, RiskForecast forecast) {
        List<Risk> risks = new ArrayList<>(job.levels().size());
        for (Level level : job.levels()) {
            Risk risk = forecast.risk(level.side(), level.alpha());
            double excess = risk.expectedShortfall() - risk.valueAtRisk();
            if (!Double.isFinite(excess) || excess < -1e-12 * Math.abs(risk.valueAtRisk())) {
                throw new ArithmeticException(
                        "the forecast after " + Days.name(day - 1) + " has VaR " + risk.valueAtRisk() + " and ES "
                                + risk.expectedShortfall() + "; both must be finite, and ES at least VaR");
            }
            if (risk.valueAtRisk() <= 0) {
                warnings.add(
                        "some VaR is zero or negative, which says that not even the tail is a loss. Do not rely on it.");
            }
            holding.check(level, risk, warnings::add);
            risks.add(risk);
        }
        double scale = job.valuation().shareScale();
        List<Risk> shares = scale == 0
                ? List.of()
                : job.levels().stream()
                        .map(level -> holding.shares(forecast, level, scale, warnings::add))
                        .toList();
        double mean = forecast.mean().orElse(Double.NaN);
        double sigma = forecast.sigma().orElse(Double.NaN);
        if (day + job.horizon() > job.returns().size()) {
            List<List<Detail>> details = job.levels().stream()
                    .map(level -> List.copyOf(forecast.details(level.side(), level.alpha())))
                    .toList();
            return new PeriodForecast(day, Double.NaN, mean, sigma, Double.NaN, risks, shares, details);
        }
        double realised = holding.realised(job.returns().values(), day, job.horizon());
        return new PeriodForecast(
                day, realised, mean, sigma, forecast.pit(realised).orElse(Double.NaN), risks, shares, List.of());
    }

    MethodResult result() {
        return new MethodResult(periods, warnings, failure);
    }
}
