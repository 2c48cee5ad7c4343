package org.quantail.toolkit.statespace;

import java.util.Arrays;
import org.quantail.api.model.Innovation;

/**
 * Evenly spaced values of the hidden state, and the moves among them.
 *
 * <p>The trapezoid rule's error on a smooth bell falls like exp(−2π²·(width/spacing)²), so a spacing near the standard
 * deviation of a day's step is exact to rounding. Only the stretch that has any probability is kept, so the cost does not
 * depend on how far the state may wander.
 */
final class Lattice {
    private static final double FARTHEST = 100;
    // The spacing that one normal observation needs, however wide the step is.
    private static final double WIDEST = 0.5;
    private static final int CACHED_ROWS = 1024;

    private final StateEquation equation;
    private final double spacing;
    private final double perUnit;
    private final double depth;
    private final double ratio;
    private final int reach;
    private final double[] bell;
    private final int[] reaches;
    private final double[][] rows = new double[CACHED_ROWS][];
    private final double[] rowMeans = new double[CACHED_ROWS];

    /** Creates a lattice that neglects probabilities below exp(−depth). */
    Lattice(StateEquation equation, double spacing, double depth) {
        this.equation = equation;
        this.spacing = spacing;
        this.perUnit = 1 / spacing;
        this.depth = depth;
        this.ratio = spacing / Math.sqrt(equation.stepVariance);
        this.reaches = new int[(int) (depth / Math.log(2))];
        Arrays.setAll(reaches, halvings -> (int) Math.ceil(Math.sqrt(2 * (depth - halvings * Math.log(2))) / ratio));
        this.reach = reaches[0];
        this.bell = new double[reach + 1];
        Arrays.setAll(bell, k -> ratio / Math.sqrt(2 * Math.PI) * Math.exp(-k * ratio * k * ratio / 2));
    }

    /**
     * Returns a spacing of about some standard deviations of a step. It changes in stages, so that the states stay put
     * when a parameter moves a little.
     */
    static double spacing(StateEquation equation, Innovation law, double steps) {
        double sharpness = Math.max(tailPower(law, -1), tailPower(law, 1)) / 2;
        double widest = steps / Math.hypot(1 / Math.sqrt(equation.stepVariance), sharpness / WIDEST);
        return Math.exp(Math.floor(8 * Math.log(widest)) / 8);
    }

    /** Returns p, from 2 to 16, where the density falls like exp(−|z|^p). Thin tails make a cliff in h. */
    private static double tailPower(Innovation law, double sign) {
        double top = law.logDensity(0);
        double power = Math.log((top - law.logDensity(4 * sign)) / (top - law.logDensity(2 * sign))) / Math.log(2);
        return Double.isNaN(power) ? 16 : Math.max(2, Math.min(16, power));
    }

    Masses first() {
        double deviation = Math.sqrt(equation.firstVariance);
        int last = (int) Math.ceil(Math.min(FARTHEST, Math.sqrt(2 * depth) * deviation) / spacing);
        double[] values = new double[2 * last + 1];
        double step = spacing / deviation;
        Arrays.setAll(values, i -> step / Math.sqrt(2 * Math.PI) * Math.exp(-Math.pow((i - last) * step, 2) / 2));
        return new Masses(spacing, -last, values);
    }

    /** Returns z at each state, for a residual. */
    double[] shocks(Masses at, double residual) {
        double[] shocks = new double[at.size()];
        double shock = residual / equation.volatility(at.state(0));
        double fall = Math.exp(-spacing / 2);
        for (int i = 0; i < shocks.length; i++) {
            shocks[i] = shock;
            shock *= fall;
        }
        return shocks;
    }

    /** Returns the mean of tomorrow's state from each of today's. */
    double[] nextMeans(Masses at, double[] shocks) {
        double[] means = new double[at.size()];
        for (int i = 0; i < means.length; i++) {
            double mean = equation.nextMean(at.state(i), shocks[i]);
            means[i] = mean > FARTHEST ? FARTHEST : mean < -FARTHEST ? -FARTHEST : mean;
        }
        return means;
    }

    /** Returns how many nodes to each side a state passes anything on to, or −1 if it is too improbable for any. */
    int reach(double mass) {
        int halvings = Math.max(0, -Math.getExponent(mass));
        return halvings < reaches.length ? reaches[halvings] : -1;
    }

    int nearest(double state) {
        return (int) Math.rint(state * perUnit);
    }

    /** Returns the index in a {@link #row} of the node nearest to its mean. */
    int middle() {
        return reach;
    }

    /** Returns the probabilities of moving from a node to those around a mean. The array may change at the next call. */
    double[] row(int node, double mean, int needed) {
        // Without leverage a node's row is the same every day.
        boolean lasting = equation.leverage == 0;
        int slot = lasting ? node & (CACHED_ROWS - 1) : 0;
        double[] row = rows[slot];
        if (row == null) {
            row = new double[2 * reach + 1];
            rows[slot] = row;
        } else if (lasting && rowMeans[slot] == mean) {
            return row;
        }
        rowMeans[slot] = mean;
        double offset = (mean * perUnit - nearest(mean)) * ratio;
        double growth = Math.exp(offset * ratio);
        double decay = 1 / growth;
        double above = Math.exp(-offset * offset / 2);
        double below = above;
        for (int k = 0, last = lasting ? reach : needed; k <= last; k++) {
            row[reach + k] = above * bell[k];
            row[reach - k] = below * bell[k];
            above *= growth;
            below *= decay;
        }
        return row;
    }

    /** Returns tomorrow's probabilities from today's, given z at each state. */
    Masses advance(Masses today, double[] shocks) {
        double[] means = nextMeans(today, shocks);
        double[] masses = today.values();
        int[] centres = new int[masses.length];
        int[] widths = new int[masses.length];
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int i = 0; i < masses.length; i++) {
            centres[i] = nearest(means[i]);
            widths[i] = reach(masses[i]);
            if (widths[i] >= 0) {
                lowest = Math.min(lowest, centres[i] - widths[i]);
                highest = Math.max(highest, centres[i] + widths[i]);
            }
        }
        double[] next = new double[highest - lowest + 1];
        for (int i = 0; i < masses.length; i++) {
            double mass = masses[i];
            int width = widths[i];
            if (width >= 0) {
                double[] row = row(today.first() + i, means[i], width);
                int shift = centres[i] - lowest - reach;
                for (int k = reach - width; k <= reach + width; k++) {
                    next[shift + k] += mass * row[k];
                }
            }
        }
        return new Masses(spacing, lowest, next);
    }
}
