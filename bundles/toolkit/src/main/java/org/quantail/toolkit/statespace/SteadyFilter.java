package org.quantail.toolkit.statespace;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.quantail.api.model.Innovation;

/**
 * The filter in its steady state, where the predicted h is normal with a constant variance. Its mean then follows
 * m′ = phi·m + news(w), where w is the residual over its predicted standard deviation. So a path costs no more than
 * EGARCH's, where the full filter would cost a hundred times that.
 */
final class SteadyFilter {
    private static final int NODES_A_SIDE = 80;
    private static final double NODES_A_DEVIATION = 5;
    // The news is tabulated at w = STRETCH·x/(1 − |x|), for evenly spaced x between −1 and 1.
    private static final int ENTRIES_A_SIDE = 128;
    private static final double STRETCH = 3;

    private final StateEquation equation;
    private final double uncertainty;
    private final double[] news = new double[2 * ENTRIES_A_SIDE - 1];

    /** Creates the filter for the variance that the predicted h usually has. */
    SteadyFilter(StateEquation equation, Innovation law, double uncertainty) {
        this.equation = equation;
        this.uncertainty = uncertainty;
        double[] bell = new double[2 * NODES_A_SIDE + 1];
        Arrays.setAll(bell, i -> Math.exp(-Math.pow((i - NODES_A_SIDE) / NODES_A_DEVIATION, 2) / 2));
        Masses prior = new Masses(Math.sqrt(uncertainty) / NODES_A_DEVIATION, -NODES_A_SIDE, bell);
        for (int entry = 0; entry < news.length; entry++) {
            double x = (entry + 1.0) / ENTRIES_A_SIDE - 1;
            double atCentre = STRETCH * x / (1 - Math.abs(x)) * Math.exp(uncertainty / 4);
            double[] shocks = new double[bell.length];
            Arrays.setAll(shocks, i -> atCentre * Math.exp(-prior.state(i) / 2));
            news[entry] = GridPass.Update.of(prior, shocks, 0, (day, h, z) -> law.logDensity(z))
                    .filtered()
                    .mean(h -> equation.nextMean(h, atCentre * Math.exp(-h / 2)));
        }
    }

    private double news(double w) {
        double place = (w / (STRETCH + Math.abs(w)) + 1) * ENTRIES_A_SIDE - 1;
        int entry = Math.max(0, Math.min(news.length - 2, (int) place));
        return news[entry] + (place - entry) * (news[entry + 1] - news[entry]);
    }

    /** Returns residuals from standardised ones. The first day's standard deviation is given. */
    double[] path(double firstSigma, int days, DoubleSupplier standardised) {
        double[] path = new double[days];
        double mean = 2 * Math.log(firstSigma / equation.scale) - uncertainty / 2;
        for (int t = 0; t < days; t++) {
            double w = standardised.getAsDouble();
            path[t] = equation.volatility(mean + uncertainty / 2) * w;
            mean = equation.phi * mean + news(w);
        }
        return path;
    }
}
