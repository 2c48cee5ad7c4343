package org.quantail.numerics.sv;

import org.quantail.api.model.Values;

/**
 * How the hidden log variance moves: tomorrow's h is normal, with mean phi·h + sigma·rho·z and variance
 * sigma²·(1 − rho²).
 *
 * @param leveraged whether rho is a parameter; if not, it is 0
 */
record Dynamics(double scale, double phi, double sigma, double rho, boolean leveraged) {
    static final String SCALE = "scale";
    static final String PHI = "phi";
    static final String SIGMA = "sigma_eta";
    static final String RHO = "rho";

    /** The most that a shock counts for in the leverage. Under fat tails, exp(h) would otherwise have no mean. */
    static final double LARGEST_SHOCK = 30;

    static Dynamics of(Values values, boolean leveraged) {
        return new Dynamics(
                values.get(SCALE), values.get(PHI), values.get(SIGMA), leveraged ? values.get(RHO) : 0, leveraged);
    }

    static double capped(double shock) {
        return shock > LARGEST_SHOCK ? LARGEST_SHOCK : shock < -LARGEST_SHOCK ? -LARGEST_SHOCK : shock;
    }

    /** Returns what a shock of 1 adds to tomorrow's h. */
    double push() {
        return sigma * rho;
    }

    double nextMean(double h, double shock) {
        return phi * h + push() * capped(shock);
    }

    double stepVariance() {
        return sigma * sigma * (1 - rho * rho);
    }

    double stationaryVariance() {
        return sigma * sigma / ((1 - phi) * (1 + phi));
    }

    /** Returns the variance of a day's h given the day before. The first day has none before it. */
    double variance(int day) {
        return day == 0 ? stationaryVariance() : stepVariance();
    }

    double volatility(double h) {
        return scale * Math.exp(h / 2);
    }
}
