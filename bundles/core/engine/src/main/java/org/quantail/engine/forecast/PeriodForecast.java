package org.quantail.engine.forecast;

import java.util.List;
import org.quantail.api.risk.Risk;

/**
 * One method's forecast for one period, and what happened. A number that does not exist is NaN.
 *
 * @param day the period's first day
 * @param realised the summed return
 * @param sigma the forecast standard deviation
 * @param pit the forecast probability of a return at most as large
 * @param risks VaR and ES at each of the job's levels
 */
public record PeriodForecast(int day, double realised, double sigma, double pit, List<Risk> risks) {}
