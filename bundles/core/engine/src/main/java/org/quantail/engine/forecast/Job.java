package org.quantail.engine.forecast;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.VarMethod;
import org.quantail.engine.estimation.ModelSpec;

/**
 * The forecasts that share one model's fits on one series.
 *
 * @param returns the whole series
 * @param model the model, or null for methods that use none
 * @param methods each turns the same fits into forecasts
 * @param refits when to estimate, and what to forecast
 * @param levels the tails to forecast
 * @param horizon the days in each period
 * @param seed for methods that simulate
 */
public record Job(
        Sample returns,
        @Nullable ModelSpec model,
        List<VarMethod> methods,
        List<Refit> refits,
        List<Level> levels,
        int horizon,
        long seed) {}
