package org.quantail.engine.compare;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;

/**
 * The test of equal expected penalties (Diebold and Mariano 1995): the mean difference over its standard error.
 *
 * <p>The variance is Newey and West's, with ⌊n^⅓⌋ lags and n − 1 degrees of freedom.
 *
 * @param statistic positive if the first model has the higher penalties
 * @param pValue two-sided, from Student's t
 */
public record DieboldMariano(double statistic, double pValue) {
    /** A spread this small beside the mean difference is rounding error. */
    private static final double NO_SPREAD = 1e-10;

    /** Compares two models' penalties for the same periods. There is no test if their difference never varies. */
    public static Optional<DieboldMariano> of(double[] first, double[] second) {
        int n = first.length;
        double[] differences = new double[n];
        Arrays.setAll(differences, t -> first[t] - second[t]);
        double mean = Arrays.stream(differences).average().orElseThrow();
        Arrays.setAll(differences, t -> differences[t] - mean);
        double error = Math.sqrt(longRunSumOfSquares(differences) / (n - 1) / n);
        if (!(error > NO_SPREAD * Math.abs(mean))) {
            return Optional.empty();
        }
        double statistic = mean / error;
        double freedom = n - 1;
        return Optional.of(new DieboldMariano(
                statistic, Beta.regularizedBeta(freedom / (freedom + statistic * statistic), freedom / 2, 0.5)));
    }

    private static double longRunSumOfSquares(double[] centred) {
        int lags = dependenceSpan(centred.length);
        double sum = 0;
        for (int lag = 0; lag <= lags; lag++) {
            double products = 0;
            for (int t = lag; t < centred.length; t++) {
                products += centred[t] * centred[t - lag];
            }
            sum += (lag == 0 ? 1 : 2 * (1 - lag / (lags + 1.0))) * products;
        }
        return sum;
    }

    /** Returns over how many periods the penalties of a record this long are allowed to depend on one another. */
    static int dependenceSpan(int periods) {
        return (int) (StrictMath.cbrt(periods) + 1e-9);
    }
}
