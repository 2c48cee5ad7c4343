package org.quantail.engine.forecast;

import java.util.Arrays;
import org.quantail.api.model.Law;
import org.quantail.api.model.Sample;

/** Tells a forecast that the returns known by its day could justify from one that is a fault. */
final class Proportion {
    private static final double HIGHEST = 3;
    private static final double LOWEST = 1e-3;
    private static final double TAIL = 0.01;
    private static final int RECENT_DAYS = 20;
    private static final double LOWEST_OF_RECENT = 0.2;
    private static final double HIGHEST_OF_RECENT = 2;
    private static final double NORMAL_SPREAD = 3.29;

    private Proportion() {}

    /** For any model: at most three times the largest move, and at least a thousandth of the usual one. */
    static boolean holds(Law forecast, Sample returns, int day) {
        double largest = largest(returns, day);
        double sigma = Math.sqrt(forecast.variance());
        return sigma <= HIGHEST * largest
                && sigma >= LOWEST * Math.sqrt(returns.meanSquare())
                && Math.abs(forecast.mean()) <= HIGHEST * largest;
    }

    private static double largest(Sample returns, int day) {
        double largest = 0;
        double[] values = returns.values();
        for (int t = Math.max(day, returns.estimationSize()) - 1; t >= 0; t--) {
            if (Math.abs(values[t]) > largest) {
                largest = Math.abs(values[t]);
            }
        }
        return largest;
    }

    /** For a model that may run away: its 1% tails too lie within three times the largest move. */
    static boolean holdsInTheTails(Law forecast, Sample returns, int day) {
        double limit = HIGHEST * largest(returns, day);
        // By Chebyshev's inequality, a small variance spares the cost of a cdf.
        return forecast.variance() + forecast.mean() * forecast.mean() <= TAIL * limit * limit
                || (forecast.cdf(-limit) <= TAIL && forecast.cdf(limit) >= 1 - TAIL);
    }

    /**
     * For a recursion that may have run away, and then takes months to come back: at most twice the root mean square
     * of some run of days up to the last, and at least a fifth of the median of recent moves.
     */
    static boolean followsRecentDays(Law forecast, Sample returns, int day) {
        if (day < returns.estimationSize()) {
            return true;
        }
        double[] values = returns.values();
        double variance = forecast.variance();
        int recent = Math.min(day, RECENT_DAYS);
        long dwarfing = Arrays.stream(values, day - recent, day)
                .filter(move -> variance < LOWEST_OF_RECENT * LOWEST_OF_RECENT * move * move)
                .count();
        return 2 * dwarfing <= recent
                && (isMatched(variance, values, day) || isMatched(varianceOfBody(forecast), values, day));
    }

    /** Returns that of the normal law with the same middle 90%. Where tails are very fat, they inflate the law's own. */
    private static double varianceOfBody(Law forecast) {
        double sigma = (forecast.quantile(0.95) - forecast.quantile(0.05)) / NORMAL_SPREAD;
        return sigma * sigma;
    }

    private static boolean isMatched(double variance, double[] returns, int day) {
        double squares = 0;
        for (int days = 1; days <= day; days++) {
            squares += returns[day - days] * returns[day - days];
            if (variance * days <= HIGHEST_OF_RECENT * HIGHEST_OF_RECENT * squares) {
                return true;
            }
        }
        return false;
    }
}
