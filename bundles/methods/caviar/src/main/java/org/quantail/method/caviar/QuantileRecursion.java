package org.quantail.method.caviar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.InputException;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.tails.EmpiricalForecast;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * VaR = omega + beta·VaR + loss_slope·max(loss, 0) + gain_slope·max(−loss, 0), with the day before on the right. No
 * coefficient is negative, so VaR stays positive.
 *
 * <p>At a given beta, VaR is linear in the other coefficients, and a {@link QuantileRegression} finds them exactly. That
 * leaves a search in beta alone.
 *
 * @param start VaR on the window's first day
 * @param coefficients omega, then one slope or the two
 * @param shortfallMultiple ES over VaR
 */
record QuantileRecursion(double start, double beta, List<Double> coefficients, double shortfallMultiple) {
    private static final int START_DAYS = 300;
    private static final double[] BETAS = {
        0, 0.3, 0.5, 0.65, 0.75, 0.81, 0.86, 0.89, 0.92, 0.94, 0.96, 0.975, 0.985, 0.995
    };

    /** Returns the recursion with the least quantile loss, for {@code sums}: the loss over the period from each day on. */
    static QuantileRecursion fit(double[] losses, double[] sums, double alpha, boolean asymmetric) {
        double size = quantile(sums, alpha);
        if (size <= 0) {
            throw new InputException("at alpha " + WindowChecks.plain(alpha)
                    + " a whole window's quantile is no loss, so no recursion fits it. Lower alpha.");
        }
        double start = Math.max(0, quantile(Arrays.copyOf(sums, Math.min(START_DAYS, sums.length)), alpha));
        Profile profile = new Profile(losses, sums, start, size, alpha, asymmetric);
        double beta = bestBeta(profile::loss);
        profile.loss(beta);
        double[] fitted = profile.regression.coefficients();
        fitted[0] *= size;
        List<Double> coefficients =
                Arrays.stream(fitted).map(value -> (1 - beta) * value).boxed().toList();
        double multiple = new QuantileRecursion(start, beta, coefficients, 1).fitMultiple(losses, sums, alpha);
        return new QuantileRecursion(start, beta, coefficients, multiple);
    }

    private static double quantile(double[] losses, double alpha) {
        return EmpiricalForecast.of(losses).risk(Side.SHORT, alpha).valueAtRisk();
    }

    /** The loss has several minima in beta, so a grid comes before the search. */
    private static double bestBeta(UnivariateFunction loss) {
        double[] onGrid = Arrays.stream(BETAS).map(loss::value).toArray();
        int best = 0;
        for (int i = 1; i < BETAS.length; i++) {
            best = onGrid[i] < onGrid[best] ? i : best;
        }
        return new BrentOptimizer(1e-8, 2e-4)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(loss),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                BETAS[Math.max(0, best - 1)], BETAS[Math.min(BETAS.length - 1, best + 1)], BETAS[best]))
                .getPoint();
    }

    /** ES is VaR + E(loss − VaR)⁺/α, and the multiple makes that hold on average. */
    private double fitMultiple(double[] losses, double[] sums, double alpha) {
        double[] path = path(losses);
        double excess = 0;
        for (int t = 0; t < sums.length; t++) {
            excess += Math.max(0, sums[t] - path[t]);
        }
        return 1 + excess / (alpha * StatUtils.sum(path, 0, sums.length));
    }

    /** Returns VaR after some losses, of which the first is the window's first. */
    double after(double[] losses) {
        return path(losses)[losses.length];
    }

    private double[] path(double[] losses) {
        double omega = coefficients.get(0);
        double lossSlope = coefficients.get(1);
        double gainSlope = coefficients.get(coefficients.size() - 1);
        double[] path = new double[losses.length + 1];
        path[0] = start;
        for (int t = 0; t < losses.length; t++) {
            path[t + 1] =
                    omega + lossSlope * Math.max(losses[t], 0) + gainSlope * Math.max(-losses[t], 0) + beta * path[t];
        }
        return path;
    }

    List<Detail> details() {
        List<String> names =
                coefficients.size() == 2 ? List.of("omega", "slope") : List.of("omega", "loss_slope", "gain_slope");
        List<Detail> details = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            details.add(Detail.of(names.get(i), coefficients.get(i)));
        }
        details.add(Detail.of("beta", beta));
        details.add(Detail.of("es_multiple", shortfallMultiple));
        return details;
    }

    /** The least loss at each beta, in units of the window's quantile. */
    private static final class Profile {
        private final double[][] drivers;
        private final double[] targets;
        private final double start;
        private final QuantileRegression regression;

        Profile(double[] losses, double[] sums, double start, double size, double alpha, boolean asymmetric) {
            this.drivers = new double[asymmetric ? 3 : 2][sums.length];
            this.targets = new double[sums.length];
            this.start = start / size;
            this.regression = new QuantileRegression(drivers.length, sums.length, alpha);
            for (int t = 0; t < sums.length; t++) {
                targets[t] = sums[t] / size;
                drivers[0][t] = 1;
                drivers[losses[t] > 0 ? 1 : drivers.length - 1][t] = Math.abs(losses[t]) / size;
            }
        }

        double loss(double beta) {
            double[][] averages = new double[drivers.length][targets.length];
            for (int j = 0; j < drivers.length; j++) {
                for (int t = 1; t < targets.length; t++) {
                    averages[j][t] = (1 - beta) * drivers[j][t - 1] + beta * averages[j][t - 1];
                }
            }
            double[] rest = new double[targets.length];
            // The first average is 1 − beta^t, and the start has the weight that is left.
            Arrays.setAll(rest, t -> targets[t] - start * (1 - averages[0][t]));
            return regression.minimise(averages, rest);
        }
    }
}
