package org.quantail.engine.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantail.engine.work.Workers;

/**
 * The Model Confidence Set (Hansen, Lunde and Nason 2011), by the range statistic: max |tᵢⱼ| over the models that are
 * left, where tᵢⱼ is the difference of two mean penalties over its bootstrap standard error.
 *
 * <p>tᵢⱼ does not depend on the other models, so the order of elimination is known before any test. The sets are then
 * built from the last survivor outwards, and each pair is visited once, not once for each elimination.
 */
public final class ModelConfidenceSet {
    /** The number of bootstrap resamples. A p-value near 0.1 has a simulation error of 0.004. */
    public static final int RESAMPLES = 5000;

    private final int size;
    private final double[][] deviations;
    private final double[][] errors;
    private final double[][] ratios;

    private ModelConfidenceSet(List<double[]> penalties, long seed) {
        size = penalties.size();
        deviations = BlockBootstrap.deviations(penalties, RESAMPLES, seed);
        errors = new double[size][size];
        ratios = new double[size][size];
        double[] means = penalties.stream()
                .mapToDouble(values -> Arrays.stream(values).average().orElseThrow())
                .toArray();
        for (int i = 0; i < size; i++) {
            Workers.heartbeat();
            for (int j = 0; j < i; j++) {
                errors[i][j] = rootMeanSquareGap(deviations[i], deviations[j]);
                errors[j][i] = errors[i][j];
                ratios[i][j] = means[i] == means[j] ? 0 : (means[i] - means[j]) / errors[i][j];
                ratios[j][i] = -ratios[i][j];
            }
        }
    }

    /**
     * Returns each model's p-value. The set at confidence c holds the models whose p-value is at least 1 − c.
     *
     * @param penalties for each model, a penalty for each of the same periods
     */
    public static double[] pValues(List<double[]> penalties, long seed) {
        return new ModelConfidenceSet(penalties, seed).pValues();
    }

    private double[] pValues() {
        int[] order = survivorsFirst();
        double[] pValues = new double[size];
        double[] resampledRanges = new double[RESAMPLES];
        double range = 0;
        for (int added = 0; added < size; added++) {
            Workers.heartbeat();
            int model = order[added];
            for (int other = 0; other < added; other++) {
                range = Math.max(range, Math.abs(ratios[model][order[other]]));
                widen(resampledRanges, model, order[other]);
            }
            double observed = range;
            pValues[model] = Arrays.stream(resampledRanges)
                            .filter(resampled -> resampled >= observed)
                            .count()
                    / (double) RESAMPLES;
        }
        // A model cannot leave the set unless every model before it has.
        for (int i = size - 2; i >= 0; i--) {
            pValues[order[i]] = Math.max(pValues[order[i]], pValues[order[i + 1]]);
        }
        return pValues;
    }

    /** At each step, the model that is most clearly worse than some other leaves. */
    private int[] survivorsFirst() {
        int[] order = IntStream.range(0, size).toArray();
        for (int left = size; left > 1; left--) {
            Workers.heartbeat();
            int worst = 0;
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < left; i++) {
                double[] against = ratios[order[i]];
                for (int j = 0; j < left; j++) {
                    if (against[order[j]] > largest) {
                        largest = against[order[j]];
                        worst = i;
                    }
                }
            }
            int leaving = order[worst];
            order[worst] = order[left - 1];
            order[left - 1] = leaving;
        }
        return order;
    }

    private void widen(double[] ranges, int i, int j) {
        if (errors[i][j] == 0) {
            return;
        }
        double[] first = deviations[i];
        double[] second = deviations[j];
        double scale = 1 / errors[i][j];
        for (int resample = 0; resample < ranges.length; resample++) {
            double ratio = Math.abs(first[resample] - second[resample]) * scale;
            if (ratio > ranges[resample]) {
                ranges[resample] = ratio;
            }
        }
    }

    private static double rootMeanSquareGap(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            double gap = first[i] - second[i];
            sum += gap * gap;
        }
        return Math.sqrt(sum / first.length);
    }
}
