package org.quantail.toolkit.statespace;

/** Some paths of the hidden state. The states of one day lie side by side. */
final class Trajectories {
    private final Observations data;
    private final int count;
    private final double[] states;
    private final double[] levers;
    private final double phi;
    private final double leverage;

    private Trajectories(Observations data, int count) {
        this.data = data;
        this.count = count;
        this.states = new double[data.days() * count];
        this.levers = new double[data.equation().leveraged ? states.length : 0];
        this.phi = data.equation().phi;
        this.leverage = data.equation().leverage;
    }

    /** Returns paths at fixed distances from one path. */
    static Trajectories around(Observations data, double[] path, double... offsets) {
        Trajectories paths = new Trajectories(data, offsets.length);
        for (int t = 0; t < path.length; t++) {
            for (int s = 0; s < offsets.length; s++) {
                paths.set(t, t * offsets.length + s, path[t] + offsets[s]);
            }
        }
        return paths;
    }

    /** Returns the paths that a sampler makes of standard normal numbers, one for each path on each day. */
    static Trajectories drawn(Observations data, Kernels kernels, double[] normals) {
        int count = normals.length / data.days();
        Trajectories paths = new Trajectories(data, count);
        for (int t = 0; t < data.days(); t++) {
            double variance = data.equation().variance(t);
            double shrinkage = kernels.shrinkage(t, variance);
            double shift = variance * kernels.b()[t];
            double spread = Math.sqrt(variance * shrinkage);
            for (int i = t * count; i < (t + 1) * count; i++) {
                paths.set(t, i, shrinkage * (paths.priorMean(i) + shift) + spread * normals[i]);
            }
        }
        return paths;
    }

    private void set(int day, int index, double h) {
        states[index] = h;
        if (levers.length > 0) {
            levers[index] = data.lever(day, h);
        }
    }

    int count() {
        return count;
    }

    double[] states() {
        return states;
    }

    /** Returns the model's mean of the state that follows one. */
    double nextMean(int index) {
        return levers.length > 0 ? phi * states[index] + leverage * levers[index] : phi * states[index];
    }

    /** Returns the model's mean of a state, given the one before it. */
    double priorMean(int index) {
        return index < count ? 0 : nextMean(index - count);
    }

    /** Takes the derivative by {@link #nextMean}, and returns that by the state. */
    double throughNextMean(int day, int index, double derivative, Slopes slopes) {
        return slopes.throughMean(day, states[index], levers.length > 0 ? levers[index] : 0, derivative);
    }

    /** Returns each path's joint log density with the residuals, less terms that are the same for all paths. */
    double[] logJointDensities() {
        double[] sums = new double[count];
        for (int t = 0; t < data.days(); t++) {
            double halfPrecision = 0.5 / data.equation().variance(t);
            for (int s = 0, i = t * count; s < count; s++, i++) {
                double step = states[i] - priorMean(i);
                sums[s] += data.logDensity(t, states[i]) - states[i] / 2 - halfPrecision * step * step;
            }
        }
        return sums;
    }

    /** Returns the derivatives by the states of a weighted sum of {@link #logJointDensities}. */
    double[] throughJointDensities(double[] weights, Slopes slopes) {
        double[] byState = new double[states.length];
        for (int t = 0; t < data.days(); t++) {
            double precision = 1 / data.equation().variance(t);
            double byVariance = 0;
            for (int s = 0, i = t * count; s < count; s++, i++) {
                double pull = precision * (states[i] - priorMean(i));
                byVariance += weights[s] * pull * pull / 2;
                byState[i] = slopes.throughDensity(t, states[i], weights[s]) - weights[s] * (0.5 + pull);
                if (t > 0) {
                    byState[i - count] += throughNextMean(t - 1, i - count, weights[s] * pull, slopes);
                }
            }
            slopes.throughVariance(t, byVariance);
        }
        return byState;
    }

    /** Runs {@link #drawn} backwards: from derivatives by the states, which are overwritten, to those by the kernels. */
    Kernels throughDraws(Kernels kernels, double[] normals, double[] byState, Slopes slopes) {
        Kernels byKernel = Kernels.zeros(data.days());
        for (int t = data.days() - 1; t >= 0; t--) {
            double variance = data.equation().variance(t);
            double shrinkage = kernels.shrinkage(t, variance);
            double total = 0;
            double withMean = 0;
            double bySpread = 0;
            for (int i = t * count; i < (t + 1) * count; i++) {
                total += byState[i];
                withMean += byState[i] * priorMean(i);
                bySpread += byState[i] * normals[i];
                if (t > 0) {
                    byState[i - count] += throughNextMean(t - 1, i - count, byState[i] * shrinkage, slopes);
                }
            }
            double bySquare = bySpread / (2 * Math.sqrt(variance * shrinkage));
            double byProduct = total * kernels.b()[t] + bySquare;
            byKernel.b()[t] = total * shrinkage * variance;
            slopes.throughVariance(t, byProduct * shrinkage);
            byKernel.throughShrinkage(t, kernels, variance, withMean + byProduct * variance, slopes);
        }
        return byKernel;
    }
}
