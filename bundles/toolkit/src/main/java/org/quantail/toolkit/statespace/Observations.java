package org.quantail.toolkit.statespace;

import org.quantail.api.model.Sample;

/**
 * Residuals in the form that estimation reads them.
 *
 * @param shocks each residual over the scale, which is z where h is 0
 * @param logSizes the logarithm of the size of each of those
 */
record Observations(StateEquation equation, DensityTable table, Floor floor, double[] shocks, double[] logSizes) {
    static Observations of(StateEquation equation, DensityTable table, Sample sample) {
        double[] residuals = sample.values();
        double[] shocks = new double[residuals.length];
        double[] logSizes = new double[residuals.length];
        for (int t = 0; t < shocks.length; t++) {
            shocks[t] = residuals[t] / equation.scale;
            logSizes[t] = Math.log(Math.abs(shocks[t]));
        }
        return new Observations(equation, table, Floor.of(equation, sample), shocks, logSizes);
    }

    int days() {
        return shocks.length;
    }

    int side(int day) {
        return DensityTable.side(shocks[day]);
    }

    /** Returns ln f(z) for a day whose state is h. */
    double logDensity(int day, double h) {
        return table.value(side(day), logSizes[day] - h / 2) - floor.penalty(shocks[day], h);
    }

    /** Returns z as far as it moves tomorrow's state. */
    double lever(int day, double h) {
        return equation.leveraged && shocks[day] != 0 ? StateEquation.capped(shocks[day] * Math.exp(-h / 2)) : 0;
    }
}
