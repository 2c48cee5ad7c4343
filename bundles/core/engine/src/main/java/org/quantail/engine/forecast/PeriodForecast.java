package org.quantail.engine.forecast;

import java.util.List;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;

/**
 * One method's forecast for one period, and what happened. A number that does not exist is NaN.
 *
 * @param day the period's first day
 * @param realised the summed return
 * @param mean the forecast mean
 * @param sigma the forecast standard deviation
 * @param pit the forecast probability of a return at most as large
 * @param risks VaR and ES at each of the job's levels
 * @param shares the same as fractions of the position's value; empty unless the job asks for them
 * @param details the figures behind each of the risks; kept only for a period that runs past the end of the series
 */
public record PeriodForecast(
        int day,
        double realised,
        double mean,
        double sigma,
        double pit,
        List<Risk> risks,
        List<Risk> shares,
        List<List<Detail>> details) {}
