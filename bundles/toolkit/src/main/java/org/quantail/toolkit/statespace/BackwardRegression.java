package org.quantail.toolkit.statespace;

/**
 * One iteration of EIS. From the last day back, a parabola in h is fitted by least squares to the day's log density plus
 * the logarithm of the integral of the next day's kernel, at the states of some paths.
 */
final class BackwardRegression {
    private final Observations data;
    private final Trajectories paths;
    private final Kernels kernels;
    private final double[] targets;
    private final Parabola[] parabolas;

    /**
     * level + slope·d + bend·d², where d is the distance from the centre. The regressors are d and d² − tilt·d −
     * meanSquare, which are orthogonal, and whose sums of squares are {@code linear} and {@code quadratic}.
     */
    private record Parabola(
            double centre,
            double level,
            double slope,
            double bend,
            double tilt,
            double meanSquare,
            double linear,
            double quadratic) {
        static Parabola through(double[] x, double[] y, int from, int count) {
            double centre = 0;
            double mean = 0;
            for (int i = from; i < from + count; i++) {
                centre += x[i];
                mean += y[i];
            }
            centre /= count;
            mean /= count;
            double squares = 0;
            double cubes = 0;
            double fourths = 0;
            double withFirst = 0;
            double withSecond = 0;
            for (int i = from; i < from + count; i++) {
                double d = x[i] - centre;
                double square = d * d;
                squares += square;
                cubes += square * d;
                fourths += square * square;
                withFirst += (y[i] - mean) * d;
                withSecond += (y[i] - mean) * square;
            }
            double tilt = cubes / squares;
            double meanSquare = squares / count;
            double quadratic = fourths - tilt * cubes - meanSquare * squares;
            double bend = (withSecond - tilt * withFirst) / quadratic;
            double slope = withFirst / squares - bend * tilt;
            return new Parabola(centre, mean - bend * meanSquare, slope, bend, tilt, meanSquare, squares, quadratic);
        }
    }

    BackwardRegression(Observations data, Trajectories paths) {
        this.data = data;
        this.paths = paths;
        this.kernels = Kernels.zeros(data.days());
        this.targets = new double[paths.states().length];
        this.parabolas = new Parabola[data.days()];
        double[] states = paths.states();
        int count = paths.count();
        double nextB = 0;
        double nextC = 0;
        for (int t = data.days() - 1; t >= 0; t--) {
            for (int i = t * count; i < (t + 1) * count; i++) {
                double mean = paths.nextMean(i);
                targets[i] = data.logDensity(t, states[i]) + mean * (nextB - nextC * mean / 2);
            }
            Parabola fit = Parabola.through(states, targets, t * count, count);
            parabolas[t] = fit;
            // A kernel that bent upwards might have no integral. The −1/2 is the slope of −ln σ.
            kernels.c()[t] = fit.bend < 0 ? -2 * fit.bend : 0;
            kernels.b()[t] = fit.slope - 0.5 + kernels.c()[t] * fit.centre;
            double shrinkage = kernels.shrinkage(t, data.equation().stepVariance);
            nextB = shrinkage * kernels.b()[t];
            nextC = shrinkage * kernels.c()[t];
        }
    }

    Kernels kernels() {
        return kernels;
    }

    Trajectories paths() {
        return paths;
    }

    /** Turns derivatives by the kernels, which are overwritten, into those by the states. */
    double[] differentiate(Kernels byKernel, Slopes slopes) {
        double[] byState = new double[targets.length];
        for (int t = 0; t < data.days(); t++) {
            differentiate(t, byKernel, byState, slopes);
        }
        return byState;
    }

    private void differentiate(int day, Kernels byKernel, double[] byState, Slopes slopes) {
        Parabola fit = parabolas[day];
        double[] states = paths.states();
        int count = paths.count();
        double bySlope = byKernel.b()[day];
        double byBend = fit.bend < 0 ? -2 * (byKernel.c()[day] + bySlope * fit.centre) : 0;
        double viaCentre = fit.bend < 0 ? 0 : 2 * fit.bend * bySlope / count;
        // The derivative by each target is itself a parabola in d.
        double second = (byBend - bySlope * fit.tilt) / fit.quadratic;
        double first = bySlope / fit.linear - second * fit.tilt;

        boolean last = day == data.days() - 1;
        double variance = data.equation().stepVariance;
        double shrinkage = last ? 0 : kernels.shrinkage(day + 1, variance);
        double b = last ? 0 : kernels.b()[day + 1];
        double c = last ? 0 : kernels.c()[day + 1];
        double byNextB = 0;
        double byNextC = 0;
        for (int i = day * count; i < (day + 1) * count; i++) {
            double d = states[i] - fit.centre;
            double byTarget = first * d + second * (d * d - fit.meanSquare);
            double error = targets[i] - fit.level - d * (fit.slope + d * fit.bend);
            double mean = paths.nextMean(i);
            byNextB += byTarget * mean;
            byNextC -= byTarget * mean * mean / 2;
            byState[i] = viaCentre
                    + error * (first + 2 * second * d)
                    - byTarget * (fit.slope + 2 * fit.bend * d)
                    + slopes.throughDensity(day, states[i], byTarget)
                    + paths.throughNextMean(day, i, byTarget * shrinkage * (b - c * mean), slopes);
        }
        if (!last) {
            byKernel.b()[day + 1] += byNextB * shrinkage;
            byKernel.c()[day + 1] += byNextC * shrinkage;
            byKernel.throughShrinkage(day + 1, kernels, variance, byNextB * b + byNextC * c, slopes);
        }
    }
}
