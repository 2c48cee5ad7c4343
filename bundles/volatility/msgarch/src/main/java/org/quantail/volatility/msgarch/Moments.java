package org.quantail.volatility.msgarch;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Expected variances. The four numbers E[h<sub>j</sub>, and regime k] follow a linear recursion, as GARCH's one does (Haas,
 * Mittnik and Paolella 2004). They are kept at the index 2k + j, so the variance of ε is the first and the last together.
 */
final class Moments {
    private static final int SQUARINGS = 60;

    private final Switching model;
    private final RealMatrix carried = MatrixUtils.createRealMatrix(4, 4);

    Moments(Switching model) {
        this.model = model;
        List<Regime> regimes = List.of(model.first(), model.second());
        for (int today = 0; today < 2; today++) {
            for (int row = 0; row < 4; row++) {
                double stay = regimes.get(today).stay();
                double move = row / 2 == today ? stay : 1 - stay;
                carried.addToEntry(row, 3 * today, move * regimes.get(row % 2).alpha());
                carried.addToEntry(
                        row, 2 * today + row % 2, move * regimes.get(row % 2).beta());
            }
        }
    }

    private static double[] spread(double probability, double first, double second) {
        return new double[] {
            probability * first, probability * second, (1 - probability) * first, (1 - probability) * second
        };
    }

    private double[] intercepts(double probability) {
        return spread(probability, model.first().omega(), model.second().omega());
    }

    /** Returns the variance of each of some days, given the law of the first. */
    double[] expected(Mixture law, int days) {
        double[] variances = new double[days];
        double probability = law.probability();
        double[] moments = spread(probability, law.first(), law.second());
        for (int t = 0; t < days; t++) {
            variances[t] = moments[0] + moments[3];
            probability = model.ahead(probability);
            double[] kept = carried.operate(moments);
            double[] added = intercepts(probability);
            Arrays.setAll(moments, i -> kept[i] + added[i]);
        }
        return variances;
    }

    /** Returns the recursion's spectral radius, as the root of a high power's norm. Unlike an eigensolver, that cannot fail. */
    double persistence() {
        RealMatrix power = carried;
        double log = 0;
        for (int i = 0; i < SQUARINGS; i++) {
            double norm = power.getNorm();
            if (norm == 0) {
                return 0;
            }
            log += Math.scalb(Math.log(norm), -i);
            power = power.scalarMultiply(1 / norm).power(2);
        }
        return Math.exp(log);
    }

    OptionalDouble longRunVariance() {
        if (persistence() > 1 - 1e-12) {
            return OptionalDouble.empty();
        }
        RealMatrix lost = MatrixUtils.createRealIdentityMatrix(4).subtract(carried);
        double[] moments = MatrixUtils.inverse(lost).operate(intercepts(model.stationary()));
        return OptionalDouble.of(moments[0] + moments[3]);
    }
}
