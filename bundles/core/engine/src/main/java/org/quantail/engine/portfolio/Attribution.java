package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.engine.optimise.Vectors;
import org.quantail.toolkit.tails.EmpiricalForecast;

/**
 * Euler's allocation of a book's risk. A weight times its marginal is that position's component, and they sum to the whole.
 *
 * @param byTailDays whether it comes from the days in the tail, and not from covariances
 * @param marginalVar the derivative of VaR by each weight
 * @param marginalEs that of ES
 */
public record Attribution(boolean byTailDays, double[] marginalVar, double[] marginalEs) {
    private static final double SAME = 1e-9;

    /**
     * Allocates a forecast. If it is just the tail of the scenarios, each position answers for its own losses on those days.
     * Any other is shared by covariance with the book, which is exact for a joint normal or t.
     */
    public static Attribution of(double[] weights, Scenarios scenarios, Level level, Risk risk, int horizon) {
        Side side = level.side();
        double[] profits = Scenarios.profits(weights, scenarios.returns());
        Risk empirical = EmpiricalForecast.of(profits).risk(side, level.alpha());
        boolean byTailDays = horizon == 1
                && isSame(empirical.valueAtRisk(), risk.valueAtRisk())
                && isSame(empirical.expectedShortfall(), risk.expectedShortfall());
        double[] atVar = Vectors.times(side.loss(horizon), scenarios.means());
        double[] beyond = atVar;
        if (byTailDays) {
            double[][] worstFirst = IntStream.range(0, profits.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(t -> -side.loss(profits[t])))
                    .map(t -> Vectors.times(side.loss(1), scenarios.returns()[t]))
                    .toArray(double[][]::new);
            long tail = Arrays.stream(profits)
                    .filter(profit -> side.loss(profit) >= empirical.valueAtRisk())
                    .count();
            // The one or two days at the quantile would say more of chance than of the positions, so their neighbours
            // count too.
            double centre = (profits.length - 1) * level.alpha();
            atVar = average(worstFirst, rank -> Math.max(0, centre + 1 - Math.abs(rank - centre)));
            beyond = average(worstFirst, rank -> rank < tail ? 1 : 0);
        }
        return new Attribution(
                byTailDays,
                completed(atVar, risk.valueAtRisk(), weights, scenarios),
                completed(beyond, risk.expectedShortfall(), weights, scenarios));
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.abs(one);
    }

    private static double[] average(double[][] rows, IntToDoubleFunction weightOfRank) {
        double[] sum = new double[rows[0].length];
        double total = 0;
        for (int rank = 0; rank < rows.length; rank++) {
            sum = Vectors.plus(sum, weightOfRank.applyAsDouble(rank), rows[rank]);
            total += weightOfRank.applyAsDouble(rank);
        }
        return Vectors.times(1 / total, sum);
    }

    /** Shares by beta what some losses of the assets leave of the whole. */
    private static double[] completed(double[] losses, double whole, double[] weights, Scenarios scenarios) {
        return Vectors.plus(losses, whole - Vectors.dot(weights, losses), scenarios.betas());
    }
}
