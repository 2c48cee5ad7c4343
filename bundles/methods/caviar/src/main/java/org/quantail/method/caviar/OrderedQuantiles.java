package org.quantail.method.caviar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.tails.PeriodReturns;

/**
 * One day's values of the recursions. Each level has its own, so they can cross; they are then put in order.
 *
 * @param recursions gives those of a side, smallest alpha first
 */
record OrderedQuantiles(History today, Function<Side, List<QuantileRecursion>> recursions) implements RiskForecast {
    @Override
    public Risk risk(Side side, double alpha) {
        double[] losses = PeriodReturns.losses(today.returns(), side);
        List<QuantileRecursion> levels = recursions.apply(side);
        double[] valuesAtRisk =
                levels.stream().mapToDouble(level -> level.after(losses)).toArray();
        double[] shortfalls = new double[levels.size()];
        Arrays.setAll(shortfalls, i -> levels.get(i).shortfallMultiple() * valuesAtRisk[i]);
        int rank = rank(alpha);
        double valueAtRisk = largest(valuesAtRisk, rank);
        if (valueAtRisk != valuesAtRisk[rank]) {
            today.warn("the recursions of two levels crossed, and their values were put in order.");
        }
        return new Risk(valueAtRisk, largest(shortfalls, rank));
    }

    private int rank(double alpha) {
        int rank = today.alphas().stream().sorted().toList().indexOf(alpha);
        if (rank < 0) {
            throw new IllegalArgumentException("No recursion was fitted for alpha " + alpha);
        }
        return rank;
    }

    private static double largest(double[] values, int rank) {
        return Arrays.stream(values).sorted().toArray()[values.length - 1 - rank];
    }

    @Override
    public List<Detail> details(Side side, double alpha) {
        return recursions.apply(side).get(rank(alpha)).details();
    }
}
