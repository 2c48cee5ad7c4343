package org.quantail.toolkit.statespace;

import java.util.List;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;

/**
 * What {@code estimator=grid} maximises: the filter's likelihood, with the density read from its table. Its derivative is
 * the mean, over the smoothed states, of that of the joint density (Fisher's identity).
 */
final class GridLikelihood implements Likelihood {
    private final Observations data;
    private final GridPass pass;

    GridLikelihood(Observations data, double[] residuals, Innovation law, Precision precision) {
        this.data = data;
        List<GridPass> passes = GridPass.asDeepAsNeeded(
                data.equation(), law, precision, residuals, (day, h, z) -> data.logDensity(day, h));
        this.pass = passes.get(passes.size() - 1);
    }

    @Override
    public double[] logDensities() {
        return pass.logDensities();
    }

    @Override
    public boolean differentiate(double[] byResidual, Gradient gradient) {
        Slopes slopes = new Slopes(data);
        double precision = 1 / data.equation().stepVariance;
        double firstPrecision = 1 / data.equation().firstVariance;
        pass.smooth((day, h, lever, probability, step, squaredStep) -> {
            slopes.throughDensity(day, h, probability);
            if (day == 0) {
                slopes.throughVariance(0, probability * firstPrecision * (h * h * firstPrecision - 1) / 2);
            }
            if (day < data.days() - 1) {
                slopes.throughMean(day, h, lever, step * precision);
                slopes.throughVariance(day + 1, precision * (squaredStep * precision - probability) / 2);
            }
        });
        slopes.addTo(byResidual, gradient);
        return true;
    }
}
