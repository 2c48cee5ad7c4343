package org.quantail.mean.arfima;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.filters.ArmaOrders;

/**
 * The best linear prediction of each return from all before it, by the Durbin-Levinson recursion. With the scale of each
 * prediction's error, a constant normal variance gives the exact likelihood. The cost grows as the square of the days.
 */
final class ExactPredictor implements Recursion {
    private final double mu;
    private final Sample returns;
    private final double[] autocovariances;
    private final double[] scales;
    private final double[] weights;
    // Simulation comes back to the days after the estimation sample, so their weights are kept.
    private final Map<Integer, double[]> kept = new HashMap<>();
    private int order;
    private double error;

    ExactPredictor(Values parameters, ArmaOrders form, Sample returns) {
        this.mu = parameters.get("mu");
        this.returns = returns;
        this.autocovariances = Autocovariances.of(
                parameters.get("mean_d"),
                parameters.lags("ar", form.p()),
                parameters.lags("ma", form.q()),
                returns.size() + 1);
        this.scales = new double[returns.size() + 1];
        this.weights = new double[returns.size()];
        restart();
    }

    private void restart() {
        order = 0;
        error = autocovariances[0];
        scales[0] = Math.sqrt(error);
    }

    @Override
    public void advance(double[] means, int from, int to) {
        double[] r = returns.values();
        for (int t = from; t < to; t++) {
            double[] current = t < returns.estimationSize()
                    ? weightsOf(t)
                    : kept.computeIfAbsent(t, day -> Arrays.copyOf(weightsOf(day), day));
            double sum = 0;
            for (int k = 0; k < t; k++) {
                sum += current[k] * (r[t - 1 - k] - mu);
            }
            means[t] = mu + sum;
        }
    }

    private double[] weightsOf(int day) {
        if (day < order) {
            restart();
        }
        while (order < day) {
            double explained = 0;
            for (int k = 0; k < order; k++) {
                explained += weights[k] * autocovariances[order - k];
            }
            double partial = (autocovariances[order + 1] - explained) / error;
            for (int low = 0, high = order - 1; low <= high; low++, high--) {
                double lower = weights[low];
                double higher = weights[high];
                weights[low] = lower - partial * higher;
                weights[high] = higher - partial * lower;
            }
            weights[order++] = partial;
            error *= 1 - partial * partial;
            scales[order] = Math.sqrt(error);
        }
        return weights;
    }

    @Override
    public Optional<double[]> residualScales() {
        return Optional.of(scales.clone());
    }
}
