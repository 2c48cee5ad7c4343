package org.quantail.toolkit.statespace;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.model.Innovation;

/**
 * The filter's run over the days, on one lattice.
 *
 * <p>An outlier can make probable a state that the lattice has neglected. So the run keeps count of how far recent days
 * could have raised such a state, and is repeated on a deeper lattice if that comes near its depth.
 */
final class GridPass {
    private static final double FORGETTING = 0.95;
    // An outlier also pins its state down more sharply, so the deeper lattices are finer.
    private static final double FINER = 0.8;
    private static final long MOST_NODES = 12_000_000;
    private static final long MOST_NODES_A_DAY = 500;

    private final StateEquation equation;
    private final Lattice lattice;
    private final double[] residuals;
    private final List<Masses> predicted = new ArrayList<>();
    private final List<Masses> filtered = new ArrayList<>();
    private final double[] logDensities;
    private int soundDays;

    /** The density of the standardised shock. */
    interface Density {
        /** Returns ln f(z) on a day whose state is h. */
        double logAt(int day, double h, double z);
    }

    /**
     * What a day's residual says about its state.
     *
     * @param gain the logarithm of the most that any state's probability was multiplied by
     */
    record Update(Masses filtered, double logDensity, double gain) {
        static Update of(Masses prior, double[] shocks, int day, Density density) {
            double[] masses = new double[prior.size()];
            double top = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < masses.length; i++) {
                masses[i] = density.logAt(day, prior.state(i), shocks[i]) - prior.state(i) / 2;
                top = masses[i] > top ? masses[i] : top;
            }
            double total = 0;
            for (int i = 0; i < masses.length; i++) {
                masses[i] = prior.values()[i] * Math.exp(masses[i] - top);
                total += masses[i];
            }
            if (!(total > Double.MIN_NORMAL)) {
                return new Update(prior, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            double inverse = 1 / total;
            for (int i = 0; i < masses.length; i++) {
                masses[i] *= inverse;
            }
            double gain = -Math.log(total);
            return new Update(prior.with(masses), top - gain, gain);
        }
    }

    private GridPass(
            StateEquation equation,
            Lattice lattice,
            double[] residuals,
            Density density,
            double bearable,
            boolean deepest) {
        this.equation = equation;
        this.lattice = lattice;
        this.residuals = residuals;
        this.logDensities = new double[residuals.length];
        predicted.add(lattice.first());
        double logScale = Math.log(equation.scale);
        double strain = 0;
        long nodes = 0;
        for (int t = 0; t < residuals.length && (deepest || soundDays == t); t++) {
            Masses prior = predicted.get(t);
            nodes += prior.size();
            if (nodes > MOST_NODES + MOST_NODES_A_DAY * t) {
                throw new ArithmeticException("the filter would need too fine a grid, because phi or rho is so near 1"
                        + " in size and sigma_eta so small");
            }
            double[] shocks = lattice.shocks(prior, residuals[t]);
            Update update = Update.of(prior, shocks, t, density);
            logDensities[t] = update.logDensity() - logScale;
            filtered.add(update.filtered());
            predicted.add(lattice.advance(update.filtered(), shocks));
            strain = FORGETTING * Math.abs(equation.phi) * strain + update.gain();
            soundDays += soundDays == t && strain < bearable ? 1 : 0;
        }
    }

    /** Returns ever deeper runs. All but the last stop at the day that was too much for them. */
    static List<GridPass> asDeepAsNeeded(
            StateEquation equation, Innovation law, Precision precision, double[] residuals, Density density) {
        double spacing = Lattice.spacing(equation, law, precision.steps());
        double[] depths = precision.depths();
        List<GridPass> passes = new ArrayList<>();
        for (int i = 0; i < depths.length && (i == 0 || !passes.get(i - 1).isSound()); i++) {
            Lattice lattice = new Lattice(equation, i == 0 ? spacing : FINER * spacing, depths[i]);
            double bearable = depths[i] - precision.margin();
            passes.add(new GridPass(equation, lattice, residuals, density, bearable, i == depths.length - 1));
        }
        return passes;
    }

    /** Returns the number of leading days on which nothing that was neglected can have mattered. */
    int soundDays() {
        return soundDays;
    }

    boolean isSound() {
        return soundDays == residuals.length;
    }

    Lattice lattice() {
        return lattice;
    }

    double[] logDensities() {
        return logDensities.clone();
    }

    Masses predicted(int day) {
        return predicted.get(day);
    }

    Masses filtered(int day) {
        return filtered.get(day);
    }

    /** Hears of each state's probability given all days, and of the first two moments of the step that follows it. */
    interface Listener {
        /** The moments are multiplied by the probability, and are 0 on the last day. */
        void hear(int day, double h, double lever, double probability, double step, double squaredStep);
    }

    /** Runs from the last day back to the first. */
    void smooth(Listener listener) {
        int last = residuals.length - 1;
        Masses later = filtered.get(last);
        for (int i = 0; i < later.size(); i++) {
            listener.hear(last, later.state(i), 0, later.values()[i], 0, 0);
        }
        for (int t = last - 1; t >= 0; t--) {
            later = smooth(t, later, listener);
        }
    }

    private Masses smooth(int day, Masses later, Listener listener) {
        double[] expected = predicted.get(day + 1).values();
        double[] ratios = new double[later.size()];
        for (int j = 0; j < ratios.length; j++) {
            ratios[j] = expected[j] > Double.MIN_NORMAL ? later.values()[j] / expected[j] : 0;
        }
        Masses today = filtered.get(day);
        double[] shocks = lattice.shocks(today, residuals[day]);
        double[] means = lattice.nextMeans(today, shocks);
        double[] smoothed = new double[today.size()];
        for (int i = 0; i < smoothed.length; i++) {
            double mass = today.values()[i];
            int width = lattice.reach(mass);
            if (width < 0) {
                continue;
            }
            double[] row = lattice.row(today.first() + i, means[i], width);
            int centre = lattice.nearest(means[i]) - later.first();
            double total = 0;
            double steps = 0;
            double squares = 0;
            for (int k = -width; k <= width; k++) {
                double weight = mass * row[lattice.middle() + k] * ratios[centre + k];
                double step = later.state(centre + k) - means[i];
                total += weight;
                steps += weight * step;
                squares += weight * step * step;
            }
            smoothed[i] = total;
            double lever = equation.leveraged ? StateEquation.capped(shocks[i]) : 0;
            listener.hear(day, today.state(i), lever, total, steps, squares);
        }
        return today.with(smoothed);
    }
}
