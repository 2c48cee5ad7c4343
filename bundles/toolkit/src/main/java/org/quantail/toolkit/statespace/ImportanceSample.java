package org.quantail.toolkit.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.quantail.toolkit.laws.Innovations;

/**
 * The likelihood by Efficient Importance Sampling (Liesenfeld and Richard 2003), for one set of random numbers.
 *
 * <p>Every iteration uses the same numbers, so the result is a smooth function of the parameters. Its derivatives are
 * exact: they run back through each draw and each regression.
 */
final class ImportanceSample {
    private final Observations data;
    private final ModeSearch start;
    private final double[] normals;
    private final List<BackwardRegression> regressions = new ArrayList<>();
    private final Trajectories paths;
    private final double[] weights;
    private final double logLikelihood;

    ImportanceSample(Observations data, ModeSearch start, int draws, int iterations, RandomGenerator random) {
        this.data = data;
        this.start = start;
        this.normals = antithetic(data.days() * draws, random);
        for (int i = 0; i < iterations; i++) {
            regressions.add(new BackwardRegression(data, Trajectories.drawn(data, kernels(i), normals)));
        }
        Kernels kernels = kernels(iterations);
        this.paths = Trajectories.drawn(data, kernels, normals);
        double[] logWeights = paths.logJointDensities();
        double common = -data.days() * Math.log(data.equation().scale);
        for (int t = 0; t < data.days(); t++) {
            common += Math.log(kernels.shrinkage(t, data.equation().variance(t))) / 2;
            for (int s = 0, i = t * draws; s < draws; s++, i++) {
                logWeights[s] += normals[i] * normals[i] / 2;
            }
        }
        double logMean = logMeanExp(logWeights);
        this.weights = Arrays.stream(logWeights)
                .map(log -> Math.exp(log - logMean) / draws)
                .toArray();
        this.logLikelihood = common + logMean;
    }

    private static double[] antithetic(int count, RandomGenerator random) {
        DoubleSupplier draws = Innovations.normal().sampler(random);
        double[] normals = new double[count];
        for (int i = 0; i < count; i += 2) {
            normals[i] = draws.getAsDouble();
            normals[i + 1] = -normals[i];
        }
        return normals;
    }

    static double logMeanExp(double[] logs) {
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + Math.log(Arrays.stream(logs)
                        .map(log -> Math.exp(log - largest))
                        .average()
                        .orElseThrow());
    }

    private Kernels kernels(int iterations) {
        return iterations == 0
                ? start.kernels()
                : regressions.get(iterations - 1).kernels();
    }

    double logLikelihood() {
        return logLikelihood;
    }

    Slopes slopes() {
        Slopes slopes = new Slopes(data);
        Kernels last = kernels(regressions.size());
        Kernels byKernel = paths.throughDraws(last, normals, paths.throughJointDensities(weights, slopes), slopes);
        for (int t = 0; t < data.days(); t++) {
            double variance = data.equation().variance(t);
            byKernel.throughShrinkage(t, last, variance, 0.5 / last.shrinkage(t, variance), slopes);
        }
        for (int i = regressions.size() - 1; i >= 0; i--) {
            BackwardRegression regression = regressions.get(i);
            double[] byState = regression.differentiate(byKernel, slopes);
            byKernel = regression.paths().throughDraws(kernels(i), normals, byState, slopes);
        }
        start.differentiate(byKernel, slopes);
        return slopes;
    }
}
